#pragma once

#include "core/stats/correg/partial_regression.h"
#include "core/stats/correg/search_state.h"

namespace covaria::correg {

/// Scores the structures that are one toggled link away (Théry 2015, §5.3.3 and §5.3.4).
/// A toggle that is not allowed scores infinity. The state must be committed, and is left as it was.
class Neighbourhood {
public:
    Neighbourhood(const StructureCriterion& criterion, Crossing crossing);

    double score(SearchState& state, Index predictor, Index response) const;

    /// Entry i is score(state, i, response), and the response's own entry is the present score.
    /// It takes about as long as a handful of single scores.
    const Vector& scores(SearchState& state, Index response);

private:
    void scoreAdditions(const SearchState& relaxed, Index response);

    Crossing crossing_;
    Indices allColumns_;
    PartialRegression regression_;
    Vector scores_;
};

}  // namespace covaria::correg
