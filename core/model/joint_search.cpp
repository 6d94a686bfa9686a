#include "core/model/joint_search.h"

#include "core/model/sampled_search.h"

namespace covaria::model {

namespace {

/// No model can be trusted on a smaller share outside, so a larger change to lower it would be idle.
constexpr double negligibleShare = 1e-4;

/// A move must add this much to the chance, or to the desirability.
constexpr double leastWorthwhileGain = 0.003;

/// A figure that only explains a conflict can do with a shorter search.
constexpr int roundsOfSideSearch = 40;

/// The weights of the first member along a trade-off. Those at the ends still break ties by the other.
constexpr std::array weightsOfTradeOff{0.002, 0.05, 0.2, 0.5, 0.8, 0.95, 0.998};

}  // namespace

double desirabilityOf(const std::map<Index, capability::Desirability>& wishes,
                      const std::vector<Estimate>& estimates) {
    Vector scores(std::ssize(wishes));
    std::ranges::transform(wishes, scores.begin(), [&](const auto& wish) {
        return wish.second.score(estimates[wish.first].prediction);
    });
    return capability::overallDesirability(scores);
}

JointSearch::JointSearch(const JointProfiler& joint, const OperatingPoint& start,
                         const std::vector<FactorBounds>& bounds, Territory territory)
    : joint_(joint), start_(joint.controls().settled(withinBounds(start, bounds))),
      bounds_(boundsWithin(territory, joint.controls(), start_, bounds)) {
    if (territory == Territory::Known) {
        feasible_.emplace(joint.controls(), start_);
    }
}

OperatingPoint JointSearch::minimise(const Cost& cost, double enough, int rounds,
                                     const RunContext& context) const {
    const auto costs = [&](const Matrix& values) {
        Vector all(values.rows());
        std::ranges::transform(joint_.estimates(values, start_), all.begin(), cost);
        return all;
    };
    OperatingPoint point = start_;
    point.values =
        SampledSearch(joint_.controls(), start_, bounds_, feasible(), {costs, enough, leastWorthwhileGain})
            .best(start_.values, context, rounds);
    return joint_.controls().settled(point);
}

OperatingPoint JointSearch::mostLikely(const JointSpecification& specification,
                                       const RunContext& context) const {
    return minimise([&](const std::vector<Estimate>& estimates) { return specification.cost(estimates); },
                    negligibleShare, SampledSearch::usualRounds, context);
}

OperatingPoint JointSearch::mostDesirable(const std::map<Index, capability::Desirability>& wishes,
                                          const RunContext& context) const {
    // A target makes a sharp ridge, along which the search creeps.
    return minimise(
        [&](const std::vector<Estimate>& estimates) { return -desirabilityOf(wishes, estimates); }, -1,
        3 * SampledSearch::usualRounds, context);
}

double JointSearch::bestChanceOf(const JointSpecification& specification, Index member,
                                 const RunContext& context) const {
    const OperatingPoint best = minimise(
        [&](const std::vector<Estimate>& estimates) {
            return specification.costOf(member, estimates[member]);
        },
        negligibleShare, roundsOfSideSearch, context);
    return specification.chanceOf(member, joint_.estimates(best)[member]);
}

TradeOff JointSearch::tradeOff(const JointSpecification& specification, std::array<Index, 2> members,
                               const RunContext& context) const {
    TradeOff found{members};
    for (const double weight : weightsOfTradeOff) {
        const auto cost = [&](const std::vector<Estimate>& estimates) {
            return weight * specification.costOf(members[0], estimates[members[0]]) +
                   (1 - weight) * specification.costOf(members[1], estimates[members[1]]);
        };
        const std::vector<Estimate> best = joint_.estimates(minimise(
            cost, negligibleShare, roundsOfSideSearch, context.part(0, 1.0 / weightsOfTradeOff.size())));
        found.front.push_back({best[members[0]].prediction, best[members[1]].prediction});
    }
    return found;
}

}  // namespace covaria::model
