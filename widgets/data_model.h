#pragma once

#include "core/data/roles.h"

#include <QAbstractTableModel>

#include <memory>

namespace covaria {

/// A Table for a view. Cells are formatted as they come into sight, so its size does not matter.
class DataModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(std::shared_ptr<const Table> table);

    /// Puts each column's type under its name.
    void showTypes() { showsTypes_ = true; }

    /// Marks the response, and dims the columns that analyses leave out.
    void setRoles(std::optional<Index> response, std::set<Index> unused);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const Table> table_ = std::make_shared<Table>();
    std::optional<Index> response_;
    std::set<Index> unused_;
    bool showsTypes_ = false;
};

}  // namespace covaria
