#pragma once

#include "core/stats/correg/criterion.h"
#include "core/stats/correg/sub_regression.h"

namespace covaria::correg {

struct SearchResult {
    Structure structure;
    double bic = 0;
    double emptyBic = 0;            ///< With every column free.
    std::vector<WalkTrace> traces;  ///< Of each start that ran.
    bool endedEarly = false;        ///< At the owner's request.
};

/// Finds the structure with the lowest score (Théry 2015, chapter 5). It does not prune.
SearchResult bestStructure(const StructureCriterion& criterion, const SearchOptions& options,
                           const RunContext& context);

struct FoundStructure : SearchResult {
    std::vector<SubRegression> subRegressions;  ///< By rising response.
    Evidence evidence;
    Indices freed;           ///< The drivers that are free although the lowest score had them redundant.
    double freeingCost = 0;  ///< What that adds to the score.
};

/// Searches, prunes and estimates. x has no gaps; constant columns take no part.
FoundStructure searchStructure(const Matrix& x, const Knowledge& knowledge, const SearchOptions& options,
                               const RunContext& context);

/// Keeps the columns with the larger `options.effects` free, where the score can hardly tell.
void freeDrivers(FoundStructure& found, const Knowledge& knowledge, const SearchOptions& options,
                 const RunContext& context);

}  // namespace covaria::correg
