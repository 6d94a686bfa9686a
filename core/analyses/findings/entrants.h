#pragma once

#include "core/study/candidates.h"
#include "core/study/regression.h"

namespace covaria {

/// The methods that could win on such a table.
std::vector<CandidateModel> candidatesFor(const Regression& regression,
                                          const std::vector<SubRegression>& equations);

}  // namespace covaria
