#pragma once

#include "core/stats/drivers/basis_functions.h"
#include "core/stats/drivers/drivers.h"

namespace covaria::drivers {

/// The basis functions that are tried. They share out the familywise error rate by Bonferroni's rule: each
/// term gets the same share, however many levels it has.
class Dictionary {
public:
    /// x must outlive it.
    Dictionary(const Matrix& x, const DriverOptions& options);

    const std::vector<TermScale>& scales() const { return scales_; }
    /// How many terms share the error rate.
    Index familySize() const { return x_.cols() + furtherTerms_; }

    /// The category whose levels cost nothing, or -1.
    Index grades() const { return grades_; }

    /// Every numeric term's lines and hinges.
    const BasisFunctions& standing() const { return standing_; }
    /// The line that levels off at wild values, so that no single row decides. Only a numeric term that
    /// varies has one.
    const std::optional<BasisFunction>& lineOf(Index term) const { return lines_[term]; }
    /// The indicators of a category or of lots, or of whole numbers that may be labels, as those of cavities
    /// are.
    const BasisFunctions& levelsOf(Index term) const { return levels_[term]; }
    /// Each numeric term's line and each category's levels, in the order of the terms.
    const BasisFunctions& mainEffects() const { return mainEffects_; }
    /// The significance level of a category's joint test.
    double jointLevelOf(Index term) const;

    // `gradient` and `weights` are each row's score and information.
    /// The step that the residuals call for most.
    std::optional<BasisFunction> bestStep(Index column, const Vector& gradient, const Vector& weights) const;
    /// Likewise, a few of the term's levels.
    BasisFunctions bestLevels(Index term, const Vector& gradient, const Vector& weights) const;
    /// The same hinge with its knot a little to either side.
    BasisFunctions neighboursOf(const BasisFunction& hinge) const;
    /// The products of those terms' lines, and of their hinges, steps and levels among `selected`.
    BasisFunctions interactionsOf(Indices terms, const BasisFunctions& selected) const;
    /// Whether its products are tried.
    bool interacts(Index term) const { return interacts_[term]; }
    /// The product of two of the main effects, priced as one among all such pairs.
    std::optional<BasisFunction> interactionOf(Index one, Index other) const;

private:
    /// Notes the levels of a term, and returns its lines and hinges.
    BasisFunctions describe(Index term, const Matrix* unknown);
    /// Whether a hinge or a step only tells one end value of a label from the rest, as that value's level
    /// does.
    bool repeatsALevel(const BasisFunction& function) const;

    const Matrix& x_;
    std::vector<TermScale> scales_;
    Index furtherTerms_;
    Index grades_;
    double familywiseErrorRate_;
    Vector rates_;  ///< Each term's share of it.
    std::vector<bool> interacts_;
    std::vector<std::optional<BasisFunction>> lines_;
    std::vector<BasisFunctions> levels_;
    BasisFunctions standing_;
    BasisFunctions mainEffects_;
};

/// Up to this many values, an end value that differs is taken for a threshold rather than for a bad level.
inline constexpr Index mostValuesOfASetting = 4;

}  // namespace covaria::drivers
