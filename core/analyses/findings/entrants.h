#pragma once

#include "core/study/lineup.h"
#include "core/study/regression.h"

namespace covaria {

/// The methods that could win on such a table.
std::vector<Entrant> entrantsFor(const Regression& regression, const std::vector<SubRegression>& equations);

}  // namespace covaria
