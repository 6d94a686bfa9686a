#include "widgets/data_model.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/labels.h"
#include "widgets/theme.h"

#include <QGuiApplication>

#include <cmath>

namespace covaria {
namespace {

QString shownText(const Column& column, Index row) {
    const double value = column.values[row];
    if (std::isnan(value)) {
        return formatNumber(value);
    }
    QString text = column.text(row);
    if (column.kind != ColumnKind::Numeric) {
        return printable(text);
    }
    const bool longFraction = text.size() > 12 && text.contains(u'.');
    return longFraction ? formatNumber(value, 10) : text.replace(u'.', QLocale().decimalPoint());
}

QVariant wash(Hue hue, double strength) {
    const Theme theme = Theme::of(QGuiApplication::palette(), QGuiApplication::font());
    return theme.tint(theme.colour(hue), strength);
}

QVariant alignmentOf(const Column& column) {
    return (Qt::AlignVCenter | (column.kind == ColumnKind::Numeric ? Qt::AlignRight : Qt::AlignLeft)).toInt();
}

}  // namespace

void DataModel::setTable(std::shared_ptr<const Table> table) {
    beginResetModel();
    table_ = std::move(table);
    response_.reset();
    unused_.clear();
    endResetModel();
}

void DataModel::setRoles(std::optional<Index> response, std::set<Index> unused) {
    response_ = response;
    unused_ = std::move(unused);
    if (table_->rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1),
                         {Qt::BackgroundRole, Qt::ForegroundRole});
        emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    }
}

int DataModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_->rowCount());
}

int DataModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_->columnCount());
}

QVariant DataModel::data(const QModelIndex& index, int role) const {
    const Column& column = table_->columns[index.column()];
    const double value = column.values[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return shownText(column, index.row());
    case Qt::EditRole:
        return column.kind == ColumnKind::Numeric && !std::isnan(value) ? QVariant(value)
                                                                        : column.text(index.row());
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::ForegroundRole:
        return unused_.contains(index.column()) ? QGuiApplication::palette().color(QPalette::PlaceholderText)
                                                : QVariant();
    case Qt::BackgroundRole:
        if (std::isnan(value)) {
            return wash(Hue::Orange, 0.2);
        }
        return response_ == index.column() ? wash(Hue::Blue, 0.13) : QVariant();
    default:
        return {};
    }
}

QVariant DataModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        if (role == Qt::TextAlignmentRole) {
            return (Qt::AlignVCenter | Qt::AlignRight).toInt();
        }
        return role == Qt::DisplayRole ? formatCount(table_->sourceRows[section]) : QVariant();
    }
    const Column& column = table_->columns[section];
    switch (role) {
    case Qt::DisplayRole:
        return printable(column.label()) + (showsTypes_ ? " \n " + kindLabel(column.kind) : QString());
    case Qt::ToolTipRole:
        return plainToolTip(
            labelled(column.label(), response_ == section ? Tr::tr("response") : kindLabel(column.kind)));
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    default:
        return {};
    }
}

}  // namespace covaria
