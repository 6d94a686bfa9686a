#pragma once

#include "core/stats/estimation/tuning.h"
#include "core/stats/linear/coordinate_descent.h"

namespace covaria::linear {

/// The penalty is λ (mix |beta|₁ + (1 - mix) |beta|² / 2) (Zou and Hastie 2005). Its one setting is the mix,
/// which is tuned too unless it is given. Beyond least squares, the loss is the mean negative log-likelihood.
TunedFit fitElasticNet(const Matrix& x, const Vector& y, std::optional<double> mix, Family family,
                       const TuningOptions& options, const RunContext& context);

inline Penalty mixedPenalty(double size, double mix) {
    return {size * mix, size * (1 - mix)};
}

}  // namespace covaria::linear
