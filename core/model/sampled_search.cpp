#include "core/model/sampled_search.h"

#include <array>
#include <cmath>

namespace covaria::model {

double firstWhere(const Path& path, const std::function<bool(const Vector&)>& holds) {
    double low = 0;
    double high = holds(path(0)) ? 0 : 1;
    for (int step = 0; step < 45 && low < high; ++step) {
        const double middle = (low + high) / 2;
        (holds(path(middle)) ? high : low) = middle;
    }
    return high;
}

bool SampledSearch::isAllowed(const Vector& values) const {
    return feasible_ == nullptr || feasible_->holds(profiler_.designRows(values.transpose(), start_).row(0));
}

Vector SampledSearch::best(Vector seed, const RunContext& context, int rounds) const {
    constexpr std::array shares{1.0, 1.0, 0.2, 0.03};
    Random random(1);
    std::pair score(cost(seed), distance(seed));
    // Predicting forty rows takes little longer than predicting one.
    Matrix trials(40, seed.size());
    for (int round = 0; round < rounds; ++round) {
        context.advance(1.0 / rounds);
        // Once the goal is met, only a smaller change can do better.
        const double reach = score.first <= objective_.enough ? std::sqrt(score.second) : infinity;
        for (Index k = 0; k < trials.rows(); ++k) {
            trials.row(k) = k % 4 == 0 ? mutated(start_.values, reach * random.uniform(0.05, 1), 1, random)
                                       : mutated(seed, reach, shares[k % 4], random);
        }
        const Vector costs = objective_.costs(trials).cwiseMax(objective_.enough);
        for (Index k = 0; k < trials.rows(); ++k) {
            if (const std::pair tried(costs[k], distance(trials.row(k)));
                tried < score && isAllowed(trials.row(k))) {
                score = tried;
                seed = trials.row(k);
            }
        }
    }
    return withoutIdleMoves(std::move(seed));
}

Vector SampledSearch::withoutIdleMoves(Vector best) const {
    const double slack = cost(best) <= objective_.enough
                             ? 0
                             : std::min((cost(start_.values) - cost(best)) / 100, objective_.mostSlack);
    for (const FactorBounds& range : bounds_) {
        const Path path = [&](double position) {
            Vector values = best;
            values[range.factor] = std::lerp(start_.values[range.factor], best[range.factor], position);
            return values;
        };
        const auto costsAtMost = [this](double most) {
            return [this, most](const Vector& values) { return cost(values) <= most && isAllowed(values); };
        };
        if (costsAtMost(cost(best) + slack)(path(0))) {
            best = path(0);
        } else if (profiler_.factors()[range.factor].levels.isEmpty()) {
            best = path(firstWhere(path, costsAtMost(cost(best))));
        }
    }
    return best;
}

Vector SampledSearch::mutated(Vector values, double reach, double share, Random& random) const {
    for (Index moves = 1 + random.below(3); moves > 0; --moves) {
        const FactorBounds& range = bounds_[random.below(std::ssize(bounds_))];
        const Factor& factor = profiler_.factors()[range.factor];
        if (!factor.levels.isEmpty()) {
            values[range.factor] = static_cast<double>(random.below(factor.levels.size()));
            continue;
        }
        const double from = start_.values[range.factor];
        // The bounds themselves are often best.
        const double drawn = std::lerp(std::max(range.low, from - reach * factor.deviation),
                                       std::min(range.high, from + reach * factor.deviation),
                                       std::clamp(random.uniform(-0.05, 1.05), 0.0, 1.0));
        values[range.factor] = std::lerp(values[range.factor], drawn, share);
    }
    return values;
}

double SampledSearch::distance(const Vector& values) const {
    double squares = 0;
    for (const FactorBounds& range : bounds_) {
        const Factor& factor = profiler_.factors()[range.factor];
        const double move = values[range.factor] - start_.values[range.factor];
        squares +=
            factor.levels.isEmpty() ? std::pow(move / factor.deviation, 2) : std::min(std::abs(move), 1.0);
    }
    return squares;
}

}  // namespace covaria::model
