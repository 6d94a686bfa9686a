#pragma once

#include "core/stats/estimation/estimator.h"

namespace covaria::linear {

/// Ordinary least squares by pivoted QR; the solution of minimum norm when x is rank-deficient.
Fit fitLeastSquares(const Matrix& x, const Vector& y, const RunContext& context);

}  // namespace covaria::linear
