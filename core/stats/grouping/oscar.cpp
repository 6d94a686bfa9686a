#include "core/stats/grouping/oscar.h"

#include <algorithm>

namespace covaria::grouping {
namespace {

/// The proximal operator of the sorted L1 norm with these falling weights (Bogdan et al. 2015).
Vector shrinkSorted(const Vector& values, const Vector& weights) {
    std::vector<std::pair<double, Index>> sizes;
    for (Index j = 0; j < values.size(); ++j) {
        // What even the least weight cancels need not be sorted.
        if (std::abs(values[j]) > weights[weights.size() - 1]) {
            sizes.emplace_back(std::abs(values[j]), j);
        }
    }
    std::ranges::sort(sizes, std::greater(), &std::pair<double, Index>::first);
    struct Pool {
        double sum;
        double count;
    };
    std::vector<Pool> pools;
    for (Index k = 0; k < std::ssize(sizes); ++k) {
        Pool pool{sizes[k].first - weights[k], 1};
        for (; !pools.empty() && pools.back().sum * pool.count <= pool.sum * pools.back().count;
             pools.pop_back()) {
            pool = {pool.sum + pools.back().sum, pool.count + pools.back().count};
        }
        pools.push_back(pool);
    }
    Vector shrunk = Vector::Zero(values.size());
    Index k = 0;
    for (const Pool& pool : pools) {
        for (const Index end = k + std::lround(pool.count); k < end && pool.sum > 0; ++k) {
            shrunk[sizes[k].second] = std::copysign(pool.sum / pool.count, values[sizes[k].second]);
        }
    }
    return shrunk;
}

/// A bound on the largest eigenvalue, from above.
double curvatureOf(const Covariances& covariances, Index columns) {
    Random random(1);
    Vector direction = Vector::NullaryExpr(columns, [&] { return random.normal(); });
    for (int iteration = 0; iteration < 40; ++iteration) {
        direction = covariances.times(direction.normalized());
    }
    return std::max(1.1 * direction.norm(), 1e-300);
}

/// Accelerated proximal gradient (FISTA), which restarts whenever its momentum points uphill.
void minimise(const Sample& sample, const Vector& weights, double curvature, bool exact, Vector& beta,
              const RunContext& context) {
    const double tolerance = (exact ? 1e-20 : 1e-9) * sample.responseVariance / curvature;
    Vector ahead = beta;
    double momentum = 1;
    for (int iteration = 0; iteration < (exact ? 50'000 : 500); ++iteration) {
        context.throwIfCancelled();
        const Vector next = shrinkSorted(
            ahead + (sample.withResponse - sample.covariances.times(ahead)) / curvature, weights / curvature);
        const bool settled = (next - ahead).squaredNorm() <= tolerance;
        const double before = (ahead - next).dot(next - beta) > 0 ? 1 : momentum;
        momentum = (1 + std::sqrt(1 + 4 * before * before)) / 2;
        ahead = next + (before - 1) / momentum * (next - beta);
        beta = next;
        if (settled) {
            return;
        }
    }
}

/// The smallest penalty that keeps every column out.
double largestPenalty(const Vector& withResponse, const Vector& weights) {
    Vector sizes = withResponse.cwiseAbs();
    std::ranges::sort(sizes, std::greater());
    double largest = 0;
    double gradientSum = 0;
    double weightSum = 0;
    for (Index k = 0; k < sizes.size(); ++k) {
        gradientSum += sizes[k];
        weightSum += weights[k];
        largest = std::max(largest, gradientSum / weightSum);
    }
    return largest * (1 + 1e-9);
}

}  // namespace

TunedFit fitOscar(const Matrix& x, const Vector& y, std::optional<double> steepness,
                  const TuningOptions& options, const RunContext& context) {
    const Tuner tuner(x, y, options, context);
    std::vector<Candidate> candidates;
    for (const double slope : steepness ? std::vector{*steepness} : std::vector{1.0, 10.0, 100.0}) {
        const Vector weights = Vector::LinSpaced(x.cols(), 1 + slope, 1);
        const auto solve = [weights](const PathRequest& request) {
            const double curvature = curvatureOf(request.sample.covariances, weights.size());
            Path path{Matrix(weights.size(), request.values.size())};
            Vector beta = Vector::Zero(weights.size());
            for (Index step = 0; step < request.values.size(); ++step) {
                minimise(request.sample, request.values[step] * weights, curvature, step == request.exactAt,
                         beta, request.context);
                path.coefficients.col(step) = beta;
            }
            return path;
        };
        const Sample& whole = tuner.whole();
        candidates.push_back(
            {{slope},
             penaltyGrid(largestPenalty(whole.withResponse, weights), whole, whole.wide() ? 10 : 6),
             solve});
    }
    return tuner.choose(candidates);
}

}  // namespace covaria::grouping
