#include "core/model/joint_specification.h"

#include "core/stats/capability/multivariate_normal.h"

#include <cmath>

namespace covaria::model {

namespace {

constexpr Index roughPoints = 48;
constexpr Index finePoints = 4096;

/// Below this, a chance tells a search nothing, and the distance from the limits takes over.
constexpr double leastTellingChance = 1e-6;
constexpr double weightOfExcess = 1e-3;

}  // namespace

JointSpecification::JointSpecification(Models members, std::vector<SpecificationLimits> limits,
                                       const Matrix& correlations)
    : members_(std::move(members)), limits_(std::move(limits)),
      required_(indicesWhere(std::ssize(members_),
                             [this](Index k) { return predictsChance(*members_[k]) || limits_[k].given(); })),
      amounts_(without(required_, [this](Index k) { return predictsChance(*members_[k]); })),
      directions_(mapped(
          members_,
          [](const std::shared_ptr<const SavedModel>& member) { return preferredDirection(*member); })),
      correlations_(amounts_.size() > 1 ? Matrix(correlations(amounts_, amounts_)) : Matrix::Ones(1, 1)) {}

double JointSpecification::chanceOf(Index member, const Estimate& estimate) const {
    if (!predictsChance(*members_[member])) {
        return 1 - limits_[member].shareOutside(estimate);
    }
    return std::clamp(directions_[member] < 0 ? 1 - estimate.prediction : estimate.prediction, 0.0, 1.0);
}

double JointSpecification::chance(const std::vector<Estimate>& estimates, Precision precision) const {
    Vector lower(std::ssize(amounts_));
    Vector upper(lower.size());
    for (Index k = 0; k < lower.size(); ++k) {
        std::tie(lower[k], upper[k]) = limits_[amounts_[k]].scores(estimates[amounts_[k]]);
    }
    double chance = capability::normalProbability(correlations_, lower, upper,
                                                  precision == Precision::Fine ? finePoints : roughPoints);
    for (const Index k : required_) {
        const SavedModel& member = *members_[k];
        // The classes of one response stand together, and exclude each other.
        if (member.classes && (k == 0 || members_[k - 1]->response != member.response)) {
            chance *= chanceOfGoodClass(members_, estimates, k);
        } else if (!member.classes && predictsChance(member)) {
            chance *= chanceOf(k, estimates[k]);
        }
    }
    return chance;
}

double JointSpecification::excessOf(Index member, const Estimate& estimate) const {
    const auto [lower, upper] = limits_[member].scores(estimate);
    return std::pow(std::clamp(std::max(lower, -upper), 0.0, 1e6), 2);
}

double JointSpecification::cost(const std::vector<Estimate>& estimates) const {
    double cost = -std::log(chance(estimates, Precision::Rough) + leastTellingChance);
    std::ranges::for_each(amounts_, [&](Index k) { cost += weightOfExcess * excessOf(k, estimates[k]); });
    return cost;
}

double JointSpecification::costOf(Index member, const Estimate& estimate) const {
    return weightOfExcess * excessOf(member, estimate) -
           std::log(chanceOf(member, estimate) + leastTellingChance);
}

}  // namespace covaria::model
