#pragma once

#include "core/base/time_grid.h"
#include "core/stats/correg/sub_regression.h"

namespace covaria::validation {

/// A linear relation also holds between its columns' means over any span. This adds those that can be written
/// wholly in the delayed columns, which follow the `present` others.
std::vector<correg::SubRegression> withLaggedEquations(std::vector<correg::SubRegression> equations,
                                                       const std::vector<DelayedTerm>& delayed,
                                                       Index present);

}  // namespace covaria::validation
