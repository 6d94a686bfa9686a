#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria::grouping {

/// Bondell and Reich's (2008) penalty, λ Σ w_k |beta|_(k) with the sizes in falling order. The weights fall
/// linearly from 1 + steepness to 1. The one setting is the steepness, which is tuned too unless it is given.
TunedFit fitOscar(const Matrix& x, const Vector& y, std::optional<double> steepness,
                  const TuningOptions& options, const RunContext& context);

}  // namespace covaria::grouping
