#include "widgets/tables/data_model.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/style/labels.h"
#include "widgets/style/theme.h"

#include <QGuiApplication>

#include <cmath>

namespace covaria::widgets {
namespace {

QVariant wash(Hue hue, double strength) {
    const Theme theme = Theme::of(QGuiApplication::palette(), QGuiApplication::font());
    return theme.tint(theme.colour(hue), strength);
}

QVariant alignmentOf(const Column& column) {
    return (Qt::AlignVCenter | (column.kind == ColumnKind::Numeric ? Qt::AlignRight : Qt::AlignLeft)).toInt();
}

}  // namespace

void DataModel::setTable(const std::shared_ptr<const Table>& table) {
    setEdited({table, table, firstIndices(table->rowCount())}, {});
    editable_ = false;
}

void DataModel::setEdited(const EditedTable& edited, const Edits& edits) {
    beginResetModel();
    table_ = edited.whole;
    styles_.clear();
    rows_ = edited.shownRows;
    excluded_ = edits.excludedRows;
    corrected_.clear();
    for (const Edits::Correction& correction : edits.corrections) {
        corrected_.emplace(correction.row, correction.column);
    }
    editable_ = true;
    responses_.clear();
    unused_.clear();
    endResetModel();
}

bool DataModel::isCorrected(const QModelIndex& index) const {
    return corrected_.contains(
        {table_->sourceRows[rows_[index.row()]], table_->columns[index.column()].name});
}

Qt::ItemFlags DataModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable, editable_ && index.isValid() && !table_->columns[index.column()].derivation);
}

bool DataModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::EditRole) {
        emit typed(rows_[index.row()], index.column(), value.toString());
    }
    return role == Qt::EditRole;
}

void DataModel::setRoles(std::set<Index> responses, std::set<Index> unused) {
    responses_ = std::move(responses);
    unused_ = std::move(unused);
    if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1),
                         {Qt::BackgroundRole, Qt::ForegroundRole});
        emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    }
}

int DataModel::setSelection(std::shared_ptr<const RowSet> rows) {
    selection_ = std::move(rows);
    if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1), {Qt::BackgroundRole});
    }
    const auto first =
        std::ranges::find_if(rows_, [&](Index row) { return selection_->contains(table_->sourceRows[row]); });
    return first == rows_.end() ? -1 : static_cast<int>(first - rows_.begin());
}

int DataModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int DataModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_->columnCount());
}

QVariant DataModel::data(const QModelIndex& index, int role) const {
    const Column& column = table_->columns[index.column()];
    const Index row = rows_[index.row()];
    const double value = column.values[row];
    switch (role) {
    case Qt::DisplayRole:
        return styles_.try_emplace(index.column(), column).first->second.text(column, row);
    case Qt::EditRole:
        return column.kind == ColumnKind::Numeric && !std::isnan(value) ? QVariant(value) : column.text(row);
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::FontRole: {
        QFont font;
        font.setStrikeOut(isExcluded(index.row()));
        font.setBold(isCorrected(index));
        return font;
    }
    case Qt::ForegroundRole:
        return unused_.contains(index.column()) || isExcluded(index.row())
                   ? QGuiApplication::palette().color(QPalette::PlaceholderText)
                   : QVariant();
    case Qt::BackgroundRole:
        if (std::isnan(value)) {
            return wash(Hue::Orange, 0.2);
        }
        if (selection_->contains(table_->sourceRows[row])) {
            return wash(Hue::Yellow, 0.45);
        }
        return responses_.contains(index.column()) ? wash(Hue::Blue, 0.13) : QVariant();
    default:
        return {};
    }
}

QVariant DataModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        if (role == Qt::TextAlignmentRole) {
            return (Qt::AlignVCenter | Qt::AlignRight).toInt();
        }
        return role == Qt::DisplayRole ? formatCount(table_->sourceRows[rows_[section]]) : QVariant();
    }
    const Column& column = table_->columns[section];
    switch (role) {
    case Qt::DisplayRole:
        return printable(column.label()) + (showsTypes_ ? " \n " + kindLabel(column.kind) : QString());
    case Qt::ToolTipRole:
        return plainToolTip(labelled(column.label(), responses_.contains(section) ? Tr::tr("response")
                                                                                  : kindLabel(column.kind)));
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    default:
        return {};
    }
}

}  // namespace covaria::widgets
