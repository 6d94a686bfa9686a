#pragma once

#include "core/model/feasible_region.h"
#include "core/model/joint_profiler.h"
#include "core/model/joint_specification.h"
#include "core/model/suggestion.h"
#include "core/stats/capability/desirability.h"

#include <array>
#include <map>

namespace covaria::model {

/// The predictions of two members, at the settings that serve one as well as they can for each sacrifice of
/// the other.
struct TradeOff {
    std::array<Index, 2> members{};
    std::vector<std::array<double, 2>> front;
};

/// Looks for the settings that serve several responses at once. The profiler must outlive it.
class JointSearch {
public:
    using Cost = std::function<double(const std::vector<Estimate>&)>;

    JointSearch(const JointProfiler& joint, const OperatingPoint& start,
                const std::vector<FactorBounds>& bounds, Territory territory);

    /// With the factors that may move chosen, and within their bounds.
    const OperatingPoint& start() const { return start_; }
    const std::vector<FactorBounds>& bounds() const { return bounds_; }

    /// Null if only the bounds bind.
    const FeasibleRegion* feasible() const { return feasible_ ? &*feasible_ : nullptr; }

    /// The smallest change that gives the best chance of a good part.
    OperatingPoint mostLikely(const JointSpecification& specification, const RunContext& context) const;

    OperatingPoint mostDesirable(const std::map<Index, capability::Desirability>& wishes,
                                 const RunContext& context) const;

    /// The chance of one member, were it the only one.
    double bestChanceOf(const JointSpecification& specification, Index member,
                        const RunContext& context) const;

    TradeOff tradeOff(const JointSpecification& specification, std::array<Index, 2> members,
                      const RunContext& context) const;

private:
    OperatingPoint minimise(const Cost& cost, double enough, int rounds, const RunContext& context) const;

    const JointProfiler& joint_;
    OperatingPoint start_;
    std::vector<FactorBounds> bounds_;
    std::optional<FeasibleRegion> feasible_;
};

/// From 0 to 1, or below 0 as overallDesirability() is.
double desirabilityOf(const std::map<Index, capability::Desirability>& wishes,
                      const std::vector<Estimate>& estimates);

}  // namespace covaria::model
