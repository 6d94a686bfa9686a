#include "widgets/tables/column_style.h"

#include "core/base/folds.h"
#include "core/text/format.h"

#include <QLocale>

#include <cmath>

namespace covaria::widgets {
namespace {

int decimalsIn(const QString& text) {
    return text.contains(u'.') ? static_cast<int>(text.size() - text.indexOf(u'.') - 1) : 0;
}

}  // namespace

ColumnStyle::ColumnStyle(const Column& column) {
    double largest = 0;
    for (const Index row : spreadRows(std::ssize(column.values), 300)) {
        // An even spread could meet only midnights.
        for (Index near = row; near < std::min(row + 2, std::ssize(column.values)); ++near) {
            const QString text = column.text(near);
            decimals_ = std::max(decimals_, text.contains(u'e') ? 0 : decimalsIn(text));
            if (column.kind == ColumnKind::DateTime) {
                stampDetail_ = std::max(stampDetail_, detailOfStamp(column.values[near]));
            }
            largest = std::max(largest, std::abs(column.values[near]));
        }
    }
    mostDecimals_ = decimalsShowing(largest, 9);
    decimals_ = decimals_ > mostDecimals_ ? decimalsShowing(largest, 7) : decimals_;
}

QString ColumnStyle::text(const Column& column, Index row) const {
    const double value = column.values[row];
    if (std::isnan(value)) {
        return formatNumber(value);
    }
    if (column.kind == ColumnKind::DateTime) {
        return dateTimeText(value, column.timeOnly, stampDetail_);
    }
    QString text = column.text(row);
    if (column.kind != ColumnKind::Numeric) {
        return printable(text);
    }
    if (!text.contains(u'e')) {
        const int own = decimalsIn(text);
        const int shown = own > mostDecimals_ ? std::max(decimals_, decimalsShowing(std::abs(value), 2))
                                              : std::max(own, decimals_);
        text = QString::number(value, 'f', shown);
    }
    return text.replace(u'.', QLocale().decimalPoint());
}

}  // namespace covaria::widgets
