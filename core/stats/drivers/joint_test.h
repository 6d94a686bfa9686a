#pragma once

#include "core/stats/drivers/adjusted.h"
#include "core/stats/drivers/basis_functions.h"

namespace covaria::drivers {

/// Asks whether the levels of one category differ, beside a fit that lacks it. The arguments must outlive it.
class JointTest {
public:
    /// `levels` holds the indicator of every level.
    JointTest(const Matrix& x, const BasisFunctions& levels, const Adjusted& without);

    /// The contrasts that the fit leaves to be tested.
    Index freedom() const { return directions_.cols(); }
    /// By the F test of an analysis of variance. Uneven noise, lots, drift and rare events count as they do
    /// for a single coefficient, and can only weaken it.
    double zScore() const;
    /// The category with the effects that its levels would get; nothing if they would get none.
    std::optional<BasisFunction> fittedCategory() const;

    /// The levels that stand apart from a majority of alike ones, the clearest first, as positions in
    /// `levels`. It is the generalised extreme Studentized deviate procedure (Rosner 1983), on the levels'
    /// effects.
    Indices outlyingLevels() const;

private:
    /// The fall in the sum of squares from those levels' indicators.
    double gainOf(const Indices& levels) const;

    const Matrix& x_;
    const BasisFunctions& levels_;
    const Adjusted& without_;
    Matrix directions_;  ///< An orthonormal basis of what the levels add.
    Matrix loadings_;    ///< A column for each level: its own part, on that basis.
    Vector scores_;      ///< The residuals, on that basis.
};

}  // namespace covaria::drivers
