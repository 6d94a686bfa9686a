#pragma once

#include "core/data/edits.h"
#include "core/data/roles.h"
#include "core/data/row_set.h"
#include "widgets/tables/column_style.h"

#include <QAbstractTableModel>

#include <map>
#include <memory>

namespace covaria::widgets {

/// A Table for a view. Cells are formatted as they come into sight, so its size does not matter.
class DataModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(const std::shared_ptr<const Table>& table);

    /// Shows the rows that the edits leave, marks those excluded and the cells corrected, and allows editing.
    void setEdited(const EditedTable& edited, const Edits& edits);

    /// The table's row behind one of the view's.
    Index rowOf(int shown) const { return rows_[shown]; }

    /// Puts each column's type under its name.
    void showTypes() { showsTypes_ = true; }

    /// Marks the response, and dims the columns that analyses leave out.
    void setRoles(std::set<Index> responses, std::set<Index> unused);

    /// Lights these rows up, and returns the first that is shown, or -1.
    int setSelection(std::shared_ptr<const RowSet> rows);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Only passes the text on: the table itself never changes.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void typed(covaria::Index row, covaria::Index column, const QString& text);

private:
    bool isExcluded(int shown) const { return excluded_.contains(table_->sourceRows[rows_[shown]]); }
    bool isCorrected(const QModelIndex& index) const;

    std::shared_ptr<const Table> table_ = std::make_shared<Table>();
    mutable std::map<int, ColumnStyle> styles_;  ///< Of the columns that have come into sight.
    Indices rows_;
    std::set<std::int32_t> excluded_;
    std::set<std::pair<std::int32_t, QString>> corrected_;
    std::shared_ptr<const RowSet> selection_ = std::make_shared<RowSet>();
    bool editable_ = false;
    std::set<Index> responses_;
    std::set<Index> unused_;
    bool showsTypes_ = false;
};

}  // namespace covaria::widgets
