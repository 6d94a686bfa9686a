#include "core/rows/slips_in_range.h"

#include "core/base/matrix.h"
#include "core/base/statistics.h"
#include "core/rows/outliers.h"

#include <algorithm>
#include <cmath>

namespace covaria::rows {
namespace {

/// The search compares rows in pairs. In a larger table, one cell within its range has little leverage.
constexpr Index mostCells = 100'000;
constexpr Index mostRows = 3000;
constexpr Index neighbourCount = 5;
/// A column's high values are those ten times above the lower quartile of its positive ones.
constexpr double decade = 10;
/// They must be so many, and this share of them must have their like, for one without to stand out.
constexpr Index fewestHighValues = 10;
constexpr double leastShareWithTheirLike = 0.9;
constexpr std::size_t mostSlips = 2;
/// Like rows differ by up to this factor.
constexpr double likeFactor = 2;
/// A slip of one place cannot be told from a real variant, and has little leverage within the range.
constexpr double leastFactorOfSlip = 30;
/// No column counts for more than so many deviations, or one extreme would choose the neighbours.
constexpr double mostZOfDistance = 3;

/// A column for each row, with a gap at its column's mean.
Matrix standardizedRows(const Table& table, const Indices& numeric, const Indices& rows) {
    Matrix scores(std::ssize(numeric), std::ssize(rows));
    for (Index k = 0; k < scores.rows(); ++k) {
        const std::vector<double> values = valuesAt(table.columns[numeric[k]], rows);
        const Summary summary = summarize(values);
        std::ranges::transform(values, scores.row(k).begin(), [&](double value) {
            const double score = (value - summary.mean) / summary.deviation;
            return std::isfinite(score) ? std::clamp(score, -mostZOfDistance, mostZOfDistance) : 0;
        });
    }
    return scores;
}

/// The least and the greatest value of one feature in the rows that are nearest in all the others.
std::pair<double, double> rangeAmongNeighbours(const Matrix& scores, Index feature,
                                               const std::vector<double>& values, Index place) {
    const Vector distances = (scores.colwise() - scores.col(place)).colwise().squaredNorm().array() -
                             (scores.row(feature).array() - scores(feature, place)).square();
    std::vector<std::pair<double, double>> others;
    for (Index k = 0; k < distances.size(); ++k) {
        if (k != place && !std::isnan(values[k])) {
            others.emplace_back(distances[k], values[k]);
        }
    }
    std::ranges::partial_sort(others, others.begin() + neighbourCount);
    const auto [least, greatest] =
        std::ranges::minmax(std::span(others).first(neighbourCount), {}, &std::pair<double, double>::second);
    return {least.second, greatest.second};
}

}  // namespace

WildCells findSlipsInRange(const Table& table, const Indices& numeric, const Indices& rows,
                           const RunContext& context) {
    if (std::ssize(rows) > mostRows || std::ssize(rows) * std::ssize(numeric) > mostCells) {
        return {};
    }
    const Matrix scores = standardizedRows(table, numeric, rows);
    WildCells cells;
    for (Index k = 0; k < std::ssize(numeric); ++k) {
        context.throwIfCancelled();
        const Column& column = table.columns[numeric[k]];
        const std::vector<double> values = valuesAt(column, rows);
        const std::vector<double> positive = without(values, [](double value) { return !(value > 0); });
        const double bar = positive.empty() ? infinity : decade * quantile(positive, 0.25);
        const Indices high =
            indicesWhere(std::ssize(values), [&](Index place) { return values[place] > bar; });
        WildCells slips;
        double alone = 0;
        for (const Index place : std::ssize(high) < fewestHighValues ? Indices() : high) {
            const double value = values[place];
            const auto [least, greatest] = rangeAmongNeighbours(scores, k, values, place);
            alone += value > likeFactor * greatest ? 1 : 0;
            if (least > 0 && value >= leastFactorOfSlip * greatest &&
                value <= std::pow(decade, 3) * likeFactor * greatest &&
                std::ranges::count(values, value) == 1) {
                slips.push_back({rows[place], numeric[k], column.name, table.sourceRows[rows[place]], value,
                                 least, greatest, true});
            }
        }
        if (slips.size() <= mostSlips &&
            alone <= (1 - leastShareWithTheirLike) * static_cast<double>(high.size())) {
            cells.insert(cells.end(), slips.begin(), slips.end());
        }
    }
    return cells;
}

}  // namespace covaria::rows
