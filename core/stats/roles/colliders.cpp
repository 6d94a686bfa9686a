#include "core/stats/roles/colliders.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria::roles {
namespace {

constexpr double leastZOfCause = 3;
constexpr double leastCorrelationOfCause = 0.1;
constexpr std::size_t mostCauses = 6;
/// Two causes may correlate by chance, up to this z-score, or by half of what a common cause would give them.
constexpr double mostZBetweenCauses = 2;

}  // namespace

Indices independentCausesOf(const PartialCorrelations& correlations, Index effect, Indices candidates,
                            double level, bool mayCorrelate) {
    const auto withEffect = [&](Index k) { return correlations(k, effect); };
    const auto strength = [&](Index k) { return std::abs(withEffect(k)); };
    std::erase_if(candidates, [&](Index k) {
        return k == effect || strength(k) < leastCorrelationOfCause ||
               correlations.zScore(k, effect) < leastZOfCause;
    });
    std::ranges::stable_sort(candidates, std::greater(), strength);

    // How far a pair falls short of the correlation that it would have, were both to follow the effect.
    const auto shortfall = [&](Index one, Index other) {
        const double expected = withEffect(one) * withEffect(other);
        return std::abs(expected) - std::copysign(1, expected) * correlations(one, other);
    };
    const auto zOfShortfall = [&](Index one, Index other) {
        const double left = (1 - std::pow(strength(one), 2)) * (1 - std::pow(strength(other), 2));
        return shortfall(one, other) *
               std::sqrt(correlations.effectiveRows(one, other) / std::max(left, 1e-9));
    };
    const auto independent = [&](Index one, Index other) {
        const double between = std::abs(correlations(one, other));
        return 2 * between < strength(one) * strength(other) ||
               (mayCorrelate && zOfShortfall(one, other) > mostZBetweenCauses) ||
               between * std::sqrt(correlations.effectiveRows(one, other)) < mostZBetweenCauses ||
               (shortfall(one, other) > strength(one) * strength(other) &&
                2 * between < std::min(strength(one), strength(other)));
    };
    const double leastZOfCollider =
        normalQuantile(1 - level / static_cast<double>(std::max<std::size_t>(candidates.size(), 1)));
    Indices best;
    double explained = 0;
    for (const Index first : candidates) {
        Indices causes{first};
        double evidence = 0;
        double pairs = 0;
        for (const Index next : candidates) {
            if (next != first && causes.size() < mostCauses &&
                std::ranges::all_of(causes, [&](Index k) { return independent(k, next); })) {
                for (const Index k : causes) {
                    // Each pair counts by how much it could show.
                    const double weight = strength(k) * strength(next);
                    evidence += weight * zOfShortfall(k, next);
                    pairs += weight * weight;
                }
                causes.push_back(next);
            }
        }
        if (evidence > leastZOfCollider * std::sqrt(pairs) &&
            correlations.rSquared(effect, causes) > explained + 1e-9) {
            explained = correlations.rSquared(effect, causes);
            best = std::move(causes);
        }
    }
    return best;
}

}  // namespace covaria::roles
