#pragma once

#include "core/stats/missing/learning.h"

namespace covaria::missing {

/// A known cell that was hidden and guessed, in its column's standard units.
struct HiddenCell {
    Index column = 0;
    double truth = 0;
    double guess = 0;
    double deviation = 0;
};

/// How one method did. All methods are tried on the same cells, in the same order.
struct Recovery {
    GapMethod method = GapMethod::Mean;
    std::vector<HiddenCell> cells;

    double meanSquaredError() const;
    /// The share of the cells inside their 95% interval, as the method itself states it.
    double coverage() const;
};

struct GapChoice {
    GapPlan plan;
    std::vector<Recovery> trials;  ///< The mean first; none if no cell could be hidden.

    const Recovery& chosen() const;
};

/// Hides known cells, from each column in proportion to its gaps, and takes the penalty and the method that
/// recover them best. Intervals are widened until they hold 95% of those cells. x has gaps.
GapChoice chooseGapPlan(const Matrix& x, GapMethod asked, const correg::Knowledge& knowledge,
                        const RunContext& context);

/// For x without gaps: a model for the gaps that later rows may have.
GapModel modelForLaterGaps(const Matrix& x, const RunContext& context);

}  // namespace covaria::missing
