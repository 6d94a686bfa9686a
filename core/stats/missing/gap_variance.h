#pragma once

#include "core/stats/estimation/estimator.h"
#include "core/stats/missing/gap_model.h"

namespace covaria::missing {

/// The rows that lack any of these columns.
Indices rowsWithGaps(const Matrix& x, const Indices& columns);

/// For each row, the mean squared error that filling its gaps gives to the fit's linear predictor. It is
/// exact for a linear fit. Nonlinear components are tried on one fixed set of draws, so no row's figure
/// depends on the others.
Vector gapVariance(const GapModel& gaps, const Matrix& x, const Fit& fit, const RunContext& context);

}  // namespace covaria::missing
