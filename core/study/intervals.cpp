#include "core/study/intervals.h"

#include "core/base/statistics.h"
#include "core/stats/missing/gap_variance.h"

namespace covaria {
namespace {

constexpr Index mostMissesLearnedFrom = 10'000;

/// By how much to widen the intervals, so that they hold in every period. `ratios`
/// are the misses over their margins, and missing where they tell nothing.
double allowanceForDrift(const Vector& ratios, const Folds& periods) {
    double allowance = 1;
    for (const Indices& period : periods) {
        if (const std::vector<double> own = observedValues(spanOf(ratios(period))); own.size() >= 20) {
            allowance = std::max(allowance, quantile(own, 0.95));
        }
    }
    return allowance;
}

}  // namespace

Intervals learnIntervals(const Fit& fit, const Design& design, const Validated& validated,
                         const GapModel& gaps, const FoldScheme& scheme, const RunContext& context,
                         const Folds& periods) {
    const Vector& y = design.y;
    const Vector& predictions = validated.predictions;
    // The root of a count scatters about as much at any rate.
    const bool onRoots = fit.family.isMultiplicative();
    const Vector misses =
        (onRoots ? Vector(predictions.cwiseSqrt() - y.cwiseSqrt()) : Vector(predictions - y)).cwiseAbs();
    const Vector ofGaps =
        onRoots || !design.x.hasNaN() ? Vector::Zero(y.size()) : gapVariance(gaps, design.x, fit, context);
    Indices whole = firstIndices(y.size());
    std::erase_if(
        whole, [&](Index row) { return std::isnan(misses[row]) || !(ofGaps[row] <= 0.01 * validated.mse); });
    const Index count = std::ssize(whole);

    Intervals intervals;
    if (count >= 500 || (onRoots && count > 0)) {
        intervals.margin = marginOf(misses(whole));
    } else {
        const double mse = count >= std::min<Index>(30, y.size())
                               ? misses(whole).squaredNorm() / static_cast<double>(count)
                               : std::max(validated.mse - ofGaps.mean(), validated.mse / 2);
        intervals.margin = std::sqrt(mse) * studentQuantile(0.975, static_cast<double>(y.size() - 1));
    }

    Indices rows = spreadRows(count, mostMissesLearnedFrom);
    std::ranges::transform(rows, rows.begin(), [&](Index k) { return whole[k]; });
    const Matrix x = gaps.fill(design.x(rows, Eigen::indexing::all), context);
    intervals.dispersion = learnDispersion(x, fit.columnsUsed(), predictions(rows), misses(rows),
                                           scheme.of(rows), context.part(1, 1));
    Vector ratios = Vector::Constant(y.size(), missingValue);
    ratios(rows) =
        misses(rows).cwiseQuotient(intervals.dispersion ? intervals.dispersion->margins(x, predictions(rows))
                                                        : Vector::Constant(x.rows(), intervals.margin));
    const double allowance = intervals.margin > 0 ? allowanceForDrift(ratios, periods) : 1;
    intervals.margin *= allowance;
    if (intervals.dispersion) {
        intervals.dispersion->margin *= allowance;
    }
    return intervals;
}

}  // namespace covaria
