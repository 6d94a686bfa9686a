#pragma once

#include "core/stats/validation/domain.h"

namespace covaria::validation {

/// Moves tied columns along with those that are set, in the way that the sub-regressions make likeliest:
/// the free columns are independent, and each equation keeps the residual that it has at the origin.
class Following {
public:
    /// All three must outlive it. A `held` column is never changed; `stiff` ones follow only each other.
    Following(const ApplicabilityDomain& domain, const std::vector<correg::SubRegression>& equations,
              const Vector& origin, std::vector<bool> held, const std::vector<bool>& stiff);

    /// In each row of x, gives the predictors of the held redundant columns their conditional mode, within
    /// their ranges.
    void updatePredictors(Matrix& x) const;

    /// Gives the other redundant columns their equations' values. Unless an equation is exact, its column
    /// stays in its range for as long as its predictors do.
    void updateResponses(Matrix& x) const;

private:
    const ApplicabilityDomain& domain_;
    const std::vector<correg::SubRegression>& equations_;
    const Vector& origin_;
    std::vector<bool> held_;
    Indices pulling_;  ///< The equations of held columns.
    Indices pulled_;
    Matrix slopes_;  ///< Of those equations, along the pulled columns.
};

}  // namespace covaria::validation
