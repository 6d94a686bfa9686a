#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria::grouping {

struct FusionOptions {
    std::optional<double> strength;  ///< λ₂.
    std::optional<double> power;     ///< γ.
};

/// Daye and Jeng's (2009) method: the lasso, plus λ₂ / 2p Σ w_ij (b_i - sign(r_ij) b_j)² over pairs, where
/// w = |r|^γ / (1 - |r|). Its settings are λ₂ and γ, each tuned unless it is given.
TunedFit fitWeightedFusion(const Matrix& x, const Vector& y, const FusionOptions& fusion,
                           const TuningOptions& options, const RunContext& context);

}  // namespace covaria::grouping
