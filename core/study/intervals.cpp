#include "core/study/intervals.h"

#include "core/base/autocorrelation.h"
#include "core/base/statistics.h"
#include "core/stats/missing/gap_variance.h"

namespace covaria::study {
namespace {

constexpr double negligibleGapVariance = 0.01;  ///< Of the mean squared error. Such a row counts as complete.
constexpr Index fewestMissesForQuantile = 500;  ///< With fewer, the errors are taken to be normal.
constexpr Index fewestCompleteRows = 30;    ///< With fewer, all rows tell the error, less their gaps' part.
constexpr Index fewestMissesForDrift = 20;  ///< For a 95% quantile.
/// The last row counts e to this power times as much as the first, since the future is most like it.
constexpr double recencyOfMisses = 3;
/// Errors that drift also change in size, so that it takes several independent ones to tell as much of a
/// later period as one would of a steady process.
constexpr double independentMissesPerFreedom = 8;
constexpr double leastFreedom = 3;
constexpr Index mostMissesLearnedFrom = 10'000;
constexpr Index mostRowsOfEllipsoid = 3000;

/// By how much to change the intervals, so that they hold in a later period. `ratios` are the misses over
/// their margins, in time order, and missing where they tell nothing.
double allowanceForDrift(const Vector& ratios, const Vector& errors) {
    const Indices known = indicesWhere(ratios.size(), [&](Index row) { return std::isfinite(ratios[row]); });
    if (std::ssize(known) < fewestMissesForDrift) {
        return 1;
    }
    const Vector weights = Vector::LinSpaced(std::ssize(known), 0, recencyOfMisses).array().exp();
    double tail = 0.05 * weights.sum();
    const Indices order = descendingOrder(weights.size(), [&](Index k) { return ratios[known[k]]; });
    const Index reached = *std::ranges::find_if(order, [&](Index k) { return (tail -= weights[k]) < 0; });
    const Vector observed =
        errors(indicesWhere(errors.size(), [&](Index row) { return std::isfinite(errors[row]); }));
    const double freedom =
        static_cast<double>(observed.size()) / autocorrelationTime(observed) / independentMissesPerFreedom;
    return ratios[known[reached]] * studentQuantile(0.975, std::max(freedom, leastFreedom)) /
           normalQuantile(0.975);
}

validation::Extrapolation extrapolationOf(const Vector& influences, const PreparedData& data,
                                          const missing::GapModel& gaps, const RunContext& context) {
    const Indices columns = validation::mostInfluential(influences);
    const Indices rows = spreadRows(data.design.y.size(), mostRowsOfEllipsoid);
    Matrix own = data.design.x(rows, columns);
    if (own.hasNaN()) {
        own = gaps.fill(data.design.x(rows, Eigen::indexing::all), context)(Eigen::indexing::all, columns);
    }
    // The rows that were set aside count too. A stop is the likeliest state that the model does not know.
    const Summary response =
        summarize(data.request.table.columns[data.rows.roles.response.value_or(0)].values);
    return {validation::ellipsoidAround(own, columns, influences(columns)), response.minimum,
            response.maximum};
}

}  // namespace

Intervals learnIntervals(const IntervalInputs& model, const Resampling& folds,
                         const validation::Validated& validated, const missing::GapModel& gaps,
                         const RunContext& context) {
    const Design& design = folds.data.design;
    const Fit& fit = model.fit;
    const Indices& columns = model.columns;
    const FoldScheme& scheme = folds.scheme;
    Intervals intervals{normalQuantile(0.975) * fit.spread};
    intervals.extrapolation = extrapolationOf(model.influences, folds.data, gaps, context);
    if (fit.family.givesProbability()) {
        return intervals;
    }
    const Vector& y = design.y;
    const Vector& predictions = validated.predictions;
    // The root of a count has about the same variance at any rate.
    const bool onRoots = fit.family.isMultiplicative();
    const Vector errors =
        onRoots ? Vector(predictions.cwiseMax(0).cwiseSqrt() - y.cwiseSqrt()) : Vector(predictions - y);
    const Vector misses = errors.cwiseAbs();
    const Vector ofGaps = onRoots || !design.x.hasNaN() ? Vector::Zero(y.size())
                                                        : missing::gapVariance(gaps, design.x, fit, context);
    const Indices whole = indicesWhere(y.size(), [&](Index row) {
        return !std::isnan(misses[row]) && ofGaps[row] <= negligibleGapVariance * validated.mse;
    });
    const Index count = std::ssize(whole);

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
    const double allowance = folds.split.isBlocked() ? allowanceForDrift(ratios, errors) : 1;
    intervals.margin *= allowance;
    if (intervals.dispersion) {
        intervals.dispersion->margin *= allowance;
    }
    return intervals;
}

}  // namespace covaria::study
