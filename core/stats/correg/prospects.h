#pragma once

#include "core/stats/correg/search_state.h"

namespace covaria::correg {

/// Making a redundant column free, alone or in the place of a free one.
struct Prospect {
    double change = 0;  ///< In the score, if each sub-regression changed at most one predictor.
    Index freed = 0;
    Index replaced = -1;
};

/// The most promising ones, the best first. Estimating them all takes as long as trying a few, where each
/// free column has hundreds of users, as in spectra. `free` lists the columns that may predict.
std::vector<Prospect> findProspects(const SearchState& state, const Indices& free);

}  // namespace covaria::correg
