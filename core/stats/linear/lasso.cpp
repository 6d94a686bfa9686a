#include "core/stats/linear/lasso.h"

#include "core/stats/linear/ridge.h"

namespace covaria::linear {
namespace {

CovarianceProblem problemOf(const Sample& sample) {
    return {sample.withResponse, [&sample](Index j) { return sample.covariances.column(j); },
            sample.size() - 1};
}

}  // namespace

Vector lassoPenalties(const Vector& withResponse, const Sample& whole) {
    return penaltyGrid(withResponse.cwiseAbs().maxCoeff(), whole, whole.wide() ? 40 : 20);
}

Candidate lassoCandidate(const Sample& whole, PathVariant variant) {
    return {{}, lassoPenalties(whole.withResponse, whole), [variant](const PathRequest& request) {
                return Path{lassoPath(problemOf(request.sample), request.values, request.context, variant)};
            }};
}

TunedFit fitLasso(const Matrix& x, const Vector& y, const TuningOptions& options, const RunContext& context) {
    return fitLeastAngle(x, y, PathVariant::Lasso, options, context);
}

TunedFit fitLeastAngle(const Matrix& x, const Vector& y, PathVariant variant, const TuningOptions& options,
                       const RunContext& context, Indices* entries) {
    const Tuner tuner(x, y, options, context);
    const Candidate candidate = lassoCandidate(tuner.whole(), variant);
    if (entries) {
        lassoPath(problemOf(tuner.whole()), candidate.values.tail(1), context, variant, entries);
    }
    return tuner.choose({candidate});
}

TunedFit fitAdaptiveLasso(const Matrix& x, const Vector& y, const TuningOptions& options,
                          const RunContext& context) {
    const double ridge = pilotRidge(x, y, options, context.part(1, 0.5));
    // Weights that had seen a fold's rows would flatter it, so each sample has its own.
    const auto sizesIn = [&](const Sample& sample) -> Vector {
        return sample.covariances.solve(sample.withResponse, ridge, context).cwiseAbs();
    };
    const auto solve = [&](const PathRequest& request) {
        const Sample& sample = request.sample;
        const Vector sizes = sizesIn(sample);
        const auto column = [&](Index j) -> Vector {
            return sizes[j] * sample.covariances.column(j).cwiseProduct(sizes);
        };
        return Path{sizes.asDiagonal() *
                    lassoPath({sample.withResponse.cwiseProduct(sizes), column, sample.size() - 1},
                              request.values, context)};
    };
    const Tuner tuner(x, y, options, context.part(0, 0.5));
    const Sample& whole = tuner.whole();
    return tuner.choose(
        {{{}, lassoPenalties(whole.withResponse.cwiseProduct(sizesIn(whole)), whole), solve}});
}

}  // namespace covaria::linear
