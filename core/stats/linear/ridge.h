#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria::linear {

/// Minimises |y - X beta|² / 2n + penalty |beta|² / 2. One decomposition per fold serves every penalty.
TunedFit fitRidge(const Matrix& x, const Vector& y, const TuningOptions& options, const RunContext& context);

/// The tuned penalty of a ridge whose coefficients are to weigh another method's penalties.
double pilotRidge(const Matrix& x, const Vector& y, const TuningOptions& options, const RunContext& context);

/// Falling, from where ridge fits nearly nothing to where it shrinks nearly nothing.
Vector ridgePenalties(const Sample& whole, Index count, const RunContext& context);

/// For a method that a rotation of the columns does not change. Wide data is replaced by its principal
/// scores, which are no more than its rows, and the fit is turned back.
TunedFit onPrincipalScores(const Matrix& x, const RunContext& context,
                           const std::function<TunedFit(const Matrix&)>& fit);

}  // namespace covaria::linear
