#include "core/rows/readings.h"

#include "core/base/folds.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria::rows {

Indices explainingColumns(const Table& table, const Roles& roles) {
    return inOrderOfName(table, indicesWhere(table.columnCount(), [&](Index j) {
                             return j != roles.response && !roles.ignored.contains(j) &&
                                    roles.whySetAside(table, j) == Unusable::No;
                         }));
}

Indices inOrderOfName(const Table& table, Indices columns) {
    std::ranges::sort(columns, {}, [&](Index j) { return table.columns[j].name; });
    return columns;
}

Indices numericAmong(const Table& table, Indices columns) {
    std::erase_if(columns, [&](Index j) { return table.columns[j].kind != ColumnKind::Numeric; });
    return columns;
}

std::vector<double> valuesAt(const Column& column, const Indices& rows) {
    return elementsAt(column.values, rows);
}

std::vector<double> sortedSample(const std::vector<double>& values) {
    std::vector<double> sample = observedValues(elementsAt(values, spreadRows(std::ssize(values), 2000)));
    std::ranges::sort(sample);
    return sample;
}

double quantileOfSorted(const std::vector<double>& sorted, double share) {
    return sorted[std::lround(share * static_cast<double>(sorted.size() - 1))];
}

Index distinctCount(const std::vector<double>& sorted) {
    Index count = 0;
    for (Index k = 0; k < std::ssize(sorted); ++k) {
        count += k == 0 || sorted[k] != sorted[k - 1] ? 1 : 0;
    }
    return count;
}

RobustScale::RobustScale(const std::vector<double>& sorted)
    : centre(quantileOfSorted(sorted, 0.5)),
      deviation((quantileOfSorted(sorted, 0.85) - quantileOfSorted(sorted, 0.15)) / 2.073) {}

double RobustScale::zScoreOf(double value) const {
    return value == centre ? 0 : std::abs(value - centre) / deviation;
}

std::vector<std::pair<Index, Index>> runsOf(const std::vector<bool>& marks) {
    std::vector<std::pair<Index, Index>> runs;
    for (Index k = 0; k < std::ssize(marks); ++k) {
        if (marks[k] && (k == 0 || !marks[k - 1])) {
            runs.emplace_back(k, k);
        }
        if (marks[k]) {
            ++runs.back().second;
        }
    }
    return runs;
}

}  // namespace covaria::rows
