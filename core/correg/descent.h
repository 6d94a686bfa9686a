#pragma once

#include "core/correg/criterion.h"

namespace covaria {

/// Improves a structure until no move lowers BIC_H. The walk sticks where a response and one of its
/// predictors have changed places; these moves change several sub-regressions at once to get out.
Structure descend(const StructureCriterion& criterion, const Structure& start, const RunContext& context);

}  // namespace covaria
