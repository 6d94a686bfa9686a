#pragma once

#include "core/study/candidates.h"

namespace covaria::study {

/// The methods that could win on such a table.
std::vector<CandidateModel> candidatesFor(const Resampling& folds,
                                          const std::vector<correg::SubRegression>& equations);

}  // namespace covaria::study
