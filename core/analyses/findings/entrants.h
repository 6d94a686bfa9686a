#pragma once

#include "core/study/lineup.h"

namespace covaria {

/// The methods that could win on such a table.
std::vector<Entrant> entrantsFor(const Design& design, const std::vector<SubRegression>& equations);

/// Whether CorReg's marginal and plug-in models are worth their time for it.
bool suitsEveryModel(const Method& method);

}  // namespace covaria
