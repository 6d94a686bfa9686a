#pragma once

#include "core/stats/correg/criterion.h"

namespace covaria::correg {

/// Improves a structure until no move lowers its score. The walk sticks where a response and one of its
/// predictors have changed places; these moves change several sub-regressions at once to get out.
Structure descend(const StructureCriterion& criterion, const Structure& start, const RunContext& context);

/// Removes links for as long as that lowers the score (Théry 2015, §5.3.5).
Structure clean(const StructureCriterion& criterion, const Structure& start);

/// Gives each redundant column the place of a predictor with a smaller effect, where the score can hardly
/// tell the two structures apart.
Structure swapForEffects(const StructureCriterion& criterion, const Structure& start,
                         const std::vector<double>& effects, const RunContext& context);

/// What the score would rise by if a link's two columns changed roles, for each link where the rules allow
/// it.
LinkFigures reversalCosts(const StructureCriterion& criterion, const Structure& structure,
                          const RunContext& context);

}  // namespace covaria::correg
