#include "core/study/intervals.h"

#include "core/base/statistics.h"
#include "core/stats/missing/gap_variance.h"

namespace covaria::study {
namespace {

constexpr double negligibleGapVariance = 0.01;  ///< Of the mean squared error. Such a row counts as complete.
constexpr Index fewestMissesForQuantile = 500;  ///< With fewer, the errors are taken to be normal.
constexpr Index fewestCompleteRows = 30;    ///< With fewer, all rows tell the error, less their gaps' part.
constexpr Index fewestMissesInPeriod = 20;  ///< For a 95% quantile.
constexpr Index mostMissesLearnedFrom = 10'000;

/// By how much to widen the intervals, so that they hold in every period. `ratios`
/// are the misses over their margins, and missing where they tell nothing.
double allowanceForDrift(const Vector& ratios, const Folds& periods) {
    double allowance = 1;
    for (const Indices& period : periods) {
        if (const std::vector<double> own = observedValues(spanOf(ratios(period)));
            std::ssize(own) >= fewestMissesInPeriod) {
            allowance = std::max(allowance, quantile(own, 0.95));
        }
    }
    return allowance;
}

}  // namespace

Intervals learnIntervals(const Fit& fit, const Indices& columns, const Design& design,
                         const validation::Validated& validated, const missing::GapModel& gaps,
                         const FoldScheme& scheme, const RunContext& context, const Folds& periods) {
    const Vector& y = design.y;
    const Vector& predictions = validated.predictions;
    // The root of a count has about the same variance at any rate.
    const bool onRoots = fit.family.isMultiplicative();
    const Vector misses =
        (onRoots ? Vector(predictions.cwiseSqrt() - y.cwiseSqrt()) : Vector(predictions - y)).cwiseAbs();
    const Vector ofGaps = onRoots || !design.x.hasNaN() ? Vector::Zero(y.size())
                                                        : missing::gapVariance(gaps, design.x, fit, context);
    const Indices whole = indicesWhere(y.size(), [&](Index row) {
        return !std::isnan(misses[row]) && ofGaps[row] <= negligibleGapVariance * validated.mse;
    });
    const Index count = std::ssize(whole);

    Intervals intervals;
    if (count >= fewestMissesForQuantile || (onRoots && count > 0)) {
        intervals.margin = boosting::marginOf(misses(whole));
    } else {
        const double mse = count >= std::min<Index>(fewestCompleteRows, y.size())
                               ? misses(whole).squaredNorm() / static_cast<double>(count)
                               : std::max(validated.mse - ofGaps.mean(), validated.mse / 2);
        intervals.margin = std::sqrt(mse) * studentQuantile(0.975, static_cast<double>(y.size() - 1));
    }

    const Indices rows = elementsAt(whole, spreadRows(count, mostMissesLearnedFrom));
    const Matrix x = gaps.fill(design.x(rows, Eigen::indexing::all), context);
    intervals.dispersion = boosting::learnDispersion(x, columns, predictions(rows), misses(rows),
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

}  // namespace covaria::study
