#include "core/study/trials/hidden_structure.h"

#include "core/base/statistics.h"
#include "core/stats/experiments/strata.h"
#include "core/study/trials/trial_factor.h"

#include <cmath>
#include <map>

namespace covaria::study {

namespace {

/// Up to three numbered levels, a slope and a square fit any means.
constexpr Index fewestNumberedLevels = 4;
constexpr Index mostNumberedLevels = 10;

/// A plan gives a component few settings. Its vertices and centroids may have this many, however few the
/// runs.
constexpr Index usualSettingsOfComponent = 7;

/// With fewer runs, one far setting may be meant.
constexpr Index fewestRunsBesideSlip = 6;

Indices labelsOfAllRows(const Column& column) {
    return labelsOfRows(column, firstIndices(std::ssize(column.values)));
}

}  // namespace

Indices numberedCategories(const Table& table, const Indices& columns) {
    return without(columns, [&](Index j) {
        const Column& column = table.columns[j];
        std::map<double, Index> counts;
        std::ranges::for_each(observedValues(column.values), [&](double value) { ++counts[value]; });
        double next = 1;
        return column.kind != ColumnKind::Numeric || !column.unit.isEmpty() ||
               std::ssize(counts) < fewestNumberedLevels || std::ssize(counts) > mostNumberedLevels ||
               std::ranges::any_of(
                   counts, [&](const auto& level) { return level.first != next++ || level.second < 2; });
    });
}

Table withColumnsAsText(Table table, const Indices& columns) {
    for (const Index j : columns) {
        Column& column = table.columns[j];
        for (const Index row :
             indicesWhere(table.rowCount(), [&](Index i) { return !std::isnan(column.values[i]); })) {
            const QString level = column.text(row);
            if (!column.levels.contains(level)) {
                column.levels << level;
            }
            column.values[row] = static_cast<double>(column.levels.indexOf(level));
        }
        column.kind = ColumnKind::Text;
    }
    return table;
}

Indices mixtureAmong(const Table& table, const Indices& columns) {
    const Indices candidates = without(columns, [&](Index j) {
        const Column& column = table.columns[j];
        return column.kind != ColumnKind::Numeric || column.missingCount() > 0 ||
               std::ranges::min(column.values) < 0 ||
               experiments::groupCount(labelsOfAllRows(column)) >
                   std::max(usualSettingsOfComponent, 2 * table.rowCount() / 3);
    });
    if (candidates.size() < 3 || std::ssize(candidates) + 2 > table.rowCount()) {
        return {};
    }
    const Indices rows = firstIndices(table.rowCount());
    const TrialFactors factors =
        mapped(candidates, [&](Index j) { return factorOfColumn(table.columns[j], rows); });
    const Indices components =
        elementsAt(candidates, experiments::findMixture(layoutOfRows(table, factors, rows)).components);
    return std::isnan(totalOfMixture(table, components)) ? Indices() : components;
}

double totalOfMixture(const Table& table, const Indices& components) {
    // Thirds are written as 0.33.
    constexpr double rounding = 0.021;
    Vector sums = Vector::Zero(table.rowCount());
    for (const Index j : components) {
        sums += Eigen::Map<const Vector>(table.columns[j].values.data(), table.rowCount());
    }
    return sums.allFinite() && sums.maxCoeff() - sums.minCoeff() < rounding * sums.mean()
               ? quantile(toStdVector(sums), 0.5)
               : missingValue;
}

bool marksWholePlots(const Table& table, Index column, const Indices& factors) {
    const Indices plots = labelsOfAllRows(table.columns[column]);
    const Index count = experiments::groupCount(plots);
    const Vector sizes = experiments::groupIndicators(plots).colwise().sum();
    if (table.columns[column].missingCount() > 0 || sizes.minCoeff() < 2 ||
        sizes.minCoeff() != sizes.maxCoeff()) {
        return false;
    }
    const Indices held = without(factors, [&](Index j) {
        return !experiments::isConstantWithin(plots, labelsOfAllRows(table.columns[j]));
    });
    // A column that only renames one factor adds nothing to it.
    return !held.empty() && held.size() < factors.size() &&
           std::ranges::all_of(
               held,
               [&](Index j) { return experiments::groupCount(labelsOfAllRows(table.columns[j])) < count; });
}

std::optional<Index> mistypedRow(const Column& factor) {
    std::vector<double> sorted = observedValues(factor.values);
    std::ranges::sort(sorted);
    if (factor.kind != ColumnKind::Numeric || std::ssize(sorted) <= fewestRunsBesideSlip) {
        return std::nullopt;
    }
    for (int end = 0; end < 2; ++end) {
        // The levels at both ends of the others repeat, which those of a series such as 1, 10, 100 need not.
        const double range = std::abs(sorted.back() - sorted[1]);
        if (range > 0 && std::abs(sorted[1] - sorted[0]) > range && sorted[1] == sorted[2] &&
            sorted.back() == sorted[sorted.size() - 2]) {
            return std::ranges::find(factor.values, sorted[0]) - factor.values.begin();
        }
        std::ranges::reverse(sorted);
    }
    return std::nullopt;
}

}  // namespace covaria::study
