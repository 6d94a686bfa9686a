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

}  // namespace

std::pair<bool, double> complexityRank(bool linear, double columns) {
    return {!linear, std::round(columns)};
}

std::vector<std::optional<Elimination>> findEliminations(const std::vector<RaceCandidate>& candidates,
                                                         const Indices& clusters, bool drifting) {
    std::vector<std::optional<Elimination>> eliminations(candidates.size());
    const Index count = labelCount(clusters);
    if (count < fewestClusters) {
        return eliminations;
    }
    const auto freedom = static_cast<double>(count - 1);
    const double reach = studentQuantile(confidence, freedom);
    const std::vector<double> means = mapped(candidates, [](const RaceCandidate& one) {
        return one.losses.allFinite() ? one.losses.mean() : infinity;
    });
    const Indices order = ascendingOrder(std::ssize(candidates), [&](Index r) { return means[r]; });
    Indices standing;
    for (const Index r : order) {
        for (const Index winner : standing) {
            const double excess = means[r] - means[winner];
            const double error =
                clusteredError(candidates[r].losses - candidates[winner].losses, clusters, count);
            const bool simpler = candidates[r].complexity < candidates[winner].complexity;
            const bool straighter =
                drifting && !candidates[r].complexity.first && candidates[winner].complexity.first;
            const double price = straighter ? priceOfStraightness : priceOfSimplicity;
            if (excess - reach * error > (simpler ? price : -negligibleGain) * means[winner]) {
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
