#pragma once

#include "core/base/run_context.h"

#include <span>

namespace covaria::missing {

/// A set of columns that are missing together, and nothing else with them.
struct GapPattern {
    Indices columns;
    Index rows = 0;
};

struct GapPatterns {
    std::vector<GapPattern> commonest;  ///< Commonest first; complete rows are not among them.
    Index distinct = 0;
    Index completeRows = 0;
};

/// The columns have equal lengths, and NaN in each gap.
GapPatterns findGapPatterns(const std::vector<std::span<const double>>& columns, Index most,
                            const RunContext& context);

}  // namespace covaria::missing
