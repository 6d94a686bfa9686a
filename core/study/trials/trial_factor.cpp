#include "core/study/trials/trial_factor.h"

#include "core/base/statistics.h"
#include "core/text/format.h"

#include <algorithm>
#include <cmath>

namespace covaria::study {

QString TrialFactor::text(double value) const {
    return isCategory() ? levels.value(std::lround(value)) : formatRounded(value, (high - low) / 100);
}

double TrialFactor::valueIn(const Column& column, Index row) const {
    const Index level = levels.indexOf(column.text(row));
    const double ofLevel = level < 0 ? missingValue : static_cast<double>(level);
    return isCategory() ? ofLevel : column.values[row];
}

TrialFactor factorOfColumn(const Column& column, const Indices& rows) {
    if (column.kind == ColumnKind::Text) {
        QStringList levels = column.levelsIn(rows);
        levels.sort();
        // The low level comes first, although the alphabet says otherwise.
        if (levels.size() == 2 &&
            QStringList{"+", "high", "hi", "haut"}.contains(levels[0], Qt::CaseInsensitive)) {
            std::ranges::reverse(levels);
        }
        return {column.name, column.unit, levels, 0, static_cast<double>(levels.size() - 1)};
    }
    const Summary summary = summarize(elementsAt(column.values, rows));
    return {column.name, column.unit, {}, summary.minimum, summary.maximum};
}

experiments::Layout layoutOfRows(const Table& table, const TrialFactors& factors, const Indices& rows) {
    experiments::Layout layout{
        Matrix(std::ssize(rows), std::ssize(factors)),
        mapped(factors, [](const TrialFactor& factor) -> Index { return factor.levels.size(); })};
    for (Index f = 0; const TrialFactor& factor : factors) {
        const Column& column = table.columns[table.indexOf(factor.name)];
        std::ranges::transform(rows, layout.settings.col(f++).begin(),
                               [&](Index row) { return factor.coded(factor.valueIn(column, row)); });
    }
    return layout;
}

Indices labelsOfRows(const Column& column, const Indices& rows) {
    const TrialFactor factor = factorOfColumn(column, rows);
    return experiments::groupsOfRows(Vector::NullaryExpr(std::ssize(rows), [&](Index k) {
        const double value = factor.valueIn(column, rows[k]);
        return std::isnan(value) ? infinity : value;
    }));
}

}  // namespace covaria::study
