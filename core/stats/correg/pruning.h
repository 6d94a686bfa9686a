#pragma once

#include "core/stats/correg/criterion.h"

namespace covaria::correg {

/// Drops predictors or whole sub-regressions as the options ask (Théry 2015, §5.3.5), but nothing imposed.
/// Only the lasso reads x, which has no gaps.
Structure prune(Structure structure, const StructureCriterion& criterion, const Matrix& x,
                const SearchOptions& options, const RunContext& context);

}  // namespace covaria::correg
