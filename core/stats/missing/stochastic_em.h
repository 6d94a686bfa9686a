#pragma once

#include "core/stats/missing/structured_distribution.h"

namespace covaria::missing {

/// Estimates a structure's mixtures and sub-regressions despite gaps (Théry 2015, §9.3): it draws the gaps,
/// refits, and averages the fits. z is standardised, as are the mixtures that it starts from.
/// `guess` is z with any reasonable value in each gap.
StructuredDistribution fitByStochasticEm(const Matrix& z, const Matrix& guess,
                                         const correg::Structure& structure,
                                         std::vector<correg::Mixture> mixtures, const RunContext& context);

}  // namespace covaria::missing
