#pragma once

#include "core/stats/estimation/tuning.h"
#include "core/stats/linear/lasso_path.h"

namespace covaria::linear {

TunedFit fitLasso(const Matrix& x, const Vector& y, const TuningOptions& options, const RunContext& context);

/// `entries`, if given, receives the columns in their order of entry along the whole path.
TunedFit fitLeastAngle(const Matrix& x, const Vector& y, PathVariant variant, const TuningOptions& options,
                       const RunContext& context, Indices* entries = nullptr);

/// Each column's penalty is divided by the size of its ridge coefficient (Zou 2006).
TunedFit fitAdaptiveLasso(const Matrix& x, const Vector& y, const TuningOptions& options,
                          const RunContext& context);

/// The lasso on the columns as they are, as a candidate for a Tuner.
Candidate lassoCandidate(const Sample& whole, PathVariant variant = PathVariant::Lasso);

/// Enough steps for a smooth curve, since the exact path makes each nearly free.
Vector lassoPenalties(const Vector& withResponse, const Sample& whole);

}  // namespace covaria::linear
