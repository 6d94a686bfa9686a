#include "core/stats/validation/race.h"

#include "core/base/row_dependence.h"
#include "core/base/statistics.h"

#include <algorithm>

namespace covaria::validation {
namespace {

constexpr double confidence = 0.99;  ///< One-sided, that a candidate is worse.
constexpr double negligibleGain =
    0.01;  ///< Of the loss. A candidate that is no simpler must be able to gain more.
constexpr Index fewestClusters = 6;
/// With fewer clusters there is no test, but a costly model that is this many times worse does not catch up.
constexpr double hopelessLossRatio = 2;
constexpr double leastGainInAverage = 0.02;  ///< Of the squared error.

/// Of the mean of values that are independent only between clusters.
double clusteredError(const Vector& values, const Indices& clusters, Index count) {
    const double mean = values.mean();
    Vector sums = Vector::Zero(count);
    for (Index k = 0; k < values.size(); ++k) {
        sums[clusters[k]] += values[k] - mean;
    }
    const auto size = static_cast<double>(count);
    return sums.norm() * std::sqrt(size / (size - 1)) / static_cast<double>(values.size());
}

/// Whether an average with `other` may beat `winner` alone, as in a test of forecast encompassing (Harvey et
/// al. 1998).
bool mayAddTo(const RaceCandidate& winner, const RaceCandidate& other, const Indices& clusters, Index count) {
    if (other.errors.size() == 0 || !other.errors.allFinite()) {
        return false;
    }
    const Vector differences = winner.errors - other.errors;
    const Vector products = winner.errors.cwiseProduct(differences);
    const double slope =
        products.mean() + (count < fewestClusters ? 0 : clusteredError(products, clusters, count));
    const double curvature = differences.cwiseAbs2().mean();
    const double weight = curvature > 0 ? std::clamp(slope / curvature, 0.0, 0.5) : 0;
    return weight * (2 * slope - weight * curvature) > leastGainInAverage * winner.errors.cwiseAbs2().mean();
}

}  // namespace

std::pair<bool, double> complexityRank(bool linear, double columns) {
    return {!linear, std::round(columns)};
}

std::vector<std::optional<Elimination>> findEliminations(const std::vector<RaceCandidate>& candidates,
                                                         const Indices& clusters) {
    std::vector<std::optional<Elimination>> eliminations(candidates.size());
    const Index count = labelCount(clusters);
    const bool tests = count >= fewestClusters;
    const auto freedom = static_cast<double>(count - 1);
    const double reach = tests ? studentQuantile(confidence, freedom) : 0;
    const std::vector<double> means = mapped(candidates, [](const RaceCandidate& one) {
        return one.losses.allFinite() ? one.losses.mean() : infinity;
    });
    const Indices order = ascendingOrder(std::ssize(candidates), [&](Index r) { return means[r]; });
    Indices standing;
    for (const Index r : order) {
        for (const Index winner : standing) {
            const bool curved = candidates[r].complexity.first;
            const double excess = means[r] - means[winner];
            const double error =
                tests ? clusteredError(candidates[r].losses - candidates[winner].losses, clusters, count) : 0;
            const bool simpler = candidates[r].complexity < candidates[winner].complexity;
            const bool beaten = tests ? excess - reach * error >
                                            (simpler ? priceOfSimplicity : -negligibleGain) * means[winner]
                                      : curved && means[r] > hopelessLossRatio * means[winner];
            if (beaten && (curved ? !mayAddTo(candidates[winner], candidates[r], clusters, count)
                                  : !candidates[winner].complexity.first)) {
                eliminations[r] = {winner, error > 0 ? studentPValue(excess / error, freedom) / 2 : 1};
                break;
            }
        }
        if (!eliminations[r]) {
            standing.push_back(r);
        }
    }
    return eliminations;
}

}  // namespace covaria::validation
