#include "core/stats/boosting/dispersion.h"

#include "core/base/statistics.h"
#include "core/stats/boosting/boosting.h"

namespace covaria::boosting {
namespace {

constexpr double leastGainZ = 2;  ///< Of the held-out gain over one size for all rows.
constexpr Index fewestMisses = 100;

Matrix besidePredictions(const Matrix& x, const Indices& columns, const Vector& predictions) {
    Matrix inputs(x.rows(), std::ssize(columns) + 1);
    inputs.leftCols(std::ssize(columns)) = x(Eigen::indexing::all, columns);
    inputs.col(std::ssize(columns)) = predictions;
    return inputs;
}

/// A few rows that happened to be predicted well must not promise that others will be.
Vector sizesFrom(const Vector& logarithms) {
    return logarithms.array().exp().max(0.1);
}

}  // namespace

double marginOf(const Vector& misses) {
    return quantile(toStdVector(misses), std::min(0.95 * (1 + 1 / static_cast<double>(misses.size())), 1.0));
}

Vector DispersionModel::margins(const Matrix& x, const Vector& predictions) const {
    const Matrix inputs = besidePredictions(x, columns, predictions);
    return margin * sizesFrom(trees.evaluate(inputs, inputs));
}

std::optional<DispersionModel> learnDispersion(const Matrix& x, Indices columns, const Vector& predictions,
                                               const Vector& misses, const FoldScheme& scheme,
                                               const RunContext& context) {
    if (misses.size() < fewestMisses || !(misses.mean() > 0)) {
        context.advance(1);
        return std::nullopt;
    }
    const Vector relative = misses / misses.mean();
    const Vector flat = Vector::Zero(misses.size());
    BoostedFit fit = fitBoosting(besidePredictions(x, columns, predictions), relative, flat,
                                 {.family = Family::quasiPoisson(),
                                  .scheme = scheme,
                                  .depth = 2,
                                  .leafWeight = 30,
                                  .holdsEveryRowOut = true},
                                 context);
    const Vector gains = Family::quasiPoisson().unitDeviances(relative, flat) -
                         Family::quasiPoisson().unitDeviances(relative, fit.heldOut);
    if (!(gains.mean() > leastGainZ * standardErrorOfMean(spanOf(gains)))) {
        return std::nullopt;
    }
    return DispersionModel{std::move(columns), std::move(fit.trees),
                           marginOf(misses.cwiseQuotient(sizesFrom(fit.heldOut)))};
}

}  // namespace covaria::boosting
