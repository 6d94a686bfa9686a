#pragma once

#include "core/study/candidates.h"

namespace covaria {

/// The methods that could win on such a table.
std::vector<CandidateModel> candidatesFor(const Resampling& folds,
                                          const std::vector<SubRegression>& equations);

}  // namespace covaria
