#pragma once

#include "core/stats/correg/search.h"

namespace covaria::correg {

/// For each link of a structure, the share of bootstrap samples whose own structure has it.
struct LinkStability {
    Index samples = 0;
    LinkFigures sameWay;
    LinkFigures eitherWay;  ///< The two columns stand in one sub-regression, whatever their roles.
};

/// x has no gaps. Each sample gets a shorter search from scratch, and mixtures adapted from those found.
LinkStability bootstrapLinks(const Matrix& x, const FoundStructure& found, Knowledge knowledge,
                             SearchOptions options, Index samples, const RunContext& context);

}  // namespace covaria::correg
