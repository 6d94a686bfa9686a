#pragma once

#include "core/model/goal.h"
#include "core/model/joint_model.h"

namespace covaria::model {

/// What a good part is: each amount is within its limits, and no defect occurs. Estimates come one for each
/// member, with the classes shared out.
class JointSpecification {
public:
    /// A search can do with a rough chance, which is within about a thousandth.
    enum class Precision { Rough, Fine };

    JointSpecification(Models members, std::vector<SpecificationLimits> limits, const Matrix& correlations);

    const Models& members() const { return members_; }
    const SpecificationLimits& limits(Index member) const { return limits_[member]; }

    /// The members that have limits, or that are defects.
    const Indices& required() const { return required_; }

    /// That one member is within its limits, or that its defect does not occur.
    double chanceOf(Index member, const Estimate& estimate) const;

    /// Of all at once. The errors of the amounts are correlated; defects count as independent of them.
    double chance(const std::vector<Estimate>& estimates, Precision precision = Precision::Fine) const;

    /// Minus the logarithm of that chance, or of one member's. It goes on growing where the chance is as good
    /// as 0.
    double cost(const std::vector<Estimate>& estimates) const;
    double costOf(Index member, const Estimate& estimate) const;

private:
    /// The squared standard deviations by which the prediction lies outside.
    double excessOf(Index member, const Estimate& estimate) const;

    Models members_;
    std::vector<SpecificationLimits> limits_;
    Indices required_;
    Indices amounts_;
    std::vector<int> directions_;
    Matrix correlations_;  ///< Of the amounts.
};

}  // namespace covaria::model
