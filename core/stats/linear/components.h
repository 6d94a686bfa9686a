#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria::linear {

/// Least squares on the first principal components. The tuned value is their number.
TunedFit fitPrincipalComponents(const Matrix& x, const Vector& y, const TuningOptions& options,
                                const RunContext& context);

/// Least squares on the first components that covary most with the response (Théry 2015, §3.5).
TunedFit fitPartialLeastSquares(const Matrix& x, const Vector& y, const TuningOptions& options,
                                const RunContext& context);

}  // namespace covaria::linear
