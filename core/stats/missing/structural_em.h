#pragma once

#include "core/stats/correg/search.h"
#include "core/stats/missing/gap_model.h"

namespace covaria::missing {

struct StructureWithGaps {
    correg::FoundStructure found;
    StructuredDistribution distribution;
};

/// Finds the structure of x despite its gaps, by twice searching on the expected moments and estimating what
/// was found. `first` is a model of the gaps to begin with; its scales are those of the returned
/// distribution.
StructureWithGaps searchDespiteGaps(const Matrix& x, const GapModel& first,
                                    const correg::Knowledge& knowledge, const correg::SearchOptions& options,
                                    const RunContext& context);

}  // namespace covaria::missing
