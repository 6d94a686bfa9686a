#pragma once

#include "core/model/feasible_region.h"
#include "core/model/suggestion.h"

#include <functional>

namespace covaria::model {

/// What a search makes as small as it can.
struct Objective {
    std::function<Vector(const Matrix&)> costs;  ///< For each row of factors' values.
    double enough = -infinity;                   ///< From this cost down, only a smaller change is better.
    double mostSlack = infinity;                 ///< The cost that taking back an idle move may add.
};

using Path = std::function<Vector(double)>;  ///< From 0 to 1.

/// By bisection. It is 1 if no other position will do.
double firstWhere(const Path& path, const std::function<bool(const Vector&)>& holds);

/// The best of many random changes, with a seed of its own. Its arguments must outlive it.
class SampledSearch {
public:
    /// `feasible` is null if only the bounds bind.
    SampledSearch(const Profiler& profiler, const OperatingPoint& start,
                  const std::vector<FactorBounds>& bounds, const FeasibleRegion* feasible,
                  Objective objective)
        : profiler_(profiler), start_(start), bounds_(bounds), feasible_(feasible),
          objective_(std::move(objective)) {}

    static constexpr int usualRounds = 200;

    Vector best(Vector seed, const RunContext& context, int rounds = usualRounds) const;

    double cost(const Vector& values) const {
        return std::max(objective_.costs(values.transpose())[0], objective_.enough);
    }
    bool isAllowed(const Vector& values) const;

private:
    /// Takes each move back as far as that costs nothing, and wholly if it brings under a hundredth of the
    /// gain.
    Vector withoutIdleMoves(Vector best) const;

    /// Up to three factors go a `share` of the way to a random value within `reach` deviations of the start.
    Vector mutated(Vector values, double reach, double share, Random& random) const;

    /// Squared, in standard deviations. A change of level counts as one.
    double distance(const Vector& values) const;

    const Profiler& profiler_;
    const OperatingPoint& start_;
    const std::vector<FactorBounds>& bounds_;
    const FeasibleRegion* feasible_;
    Objective objective_;
};

}  // namespace covaria::model
