#pragma once

#include "core/stats/correg/search_state.h"

namespace covaria::correg {

/// Links columns to their strongest partners, each with probability |correlation| (Théry 2015, §5.3.6).
SearchState correlationStart(const StructureCriterion& criterion, Random& random);

struct Walked {
    Structure best;
    WalkTrace trace;
};

/// Walks with transition probabilities exp(-BIC) (equation 5.5). `start` names the walk to the observer.
Walked walk(SearchState state, const SearchOptions& options, Index start, const RunContext& context);

}  // namespace covaria::correg
