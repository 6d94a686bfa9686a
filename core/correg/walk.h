#pragma once

#include "core/correg/partial_regression.h"
#include "core/correg/search_state.h"

namespace covaria {

/// Links columns to their strongest partners, each with probability |correlation| (Théry 2015, §5.3.6).
SearchState correlationStart(const StructureCriterion& criterion, Random& random);

/// The structures one toggled link away, among the links into one column (§5.3.3 and §5.3.4).
class Neighbourhood {
public:
    explicit Neighbourhood(const StructureCriterion& criterion);

    /// Entry i is BIC_H after toggling i -> response, or infinity if that is not allowed.
    /// The response's own entry is the present BIC_H. The state must be committed, and is left as it was.
    const Vector& scores(SearchState& state, Index response);

private:
    void scoreAdditions(const SearchState& relaxed, Index response);

    Indices allColumns_;
    PartialRegression regression_;
    Vector scores_;
};

/// Walks with transition probabilities exp(-BIC_H) (equation 5.5), and returns the best structure met.
Structure walk(SearchState state, Index steps, const RunContext& context);

}  // namespace covaria
