#pragma once

#include "core/base/kernels.h"

#include <span>

namespace covaria::correg {

/// The distribution of a column that no other explains (Théry 2015, §5.2.2).
struct Mixture {
    std::vector<kernels::GaussianComponent> components;
    double logLikelihood = 0;
    double varianceFloor = 0;
    double bic = 0;  ///< -2 loglik + (3K - 1) ln n, in the column's own units.
};

/// The Gaussian mixture of 1 to 10 components with the lowest BIC. The values must not all be equal.
/// No variance falls below resolution² / 12, the resolution being the median gap between distinct values.
Mixture fitMixture(std::span<const double> values);

/// Moves the components by one EM step towards these values. The scores are those from before the step.
void stepMixture(Mixture& mixture, std::span<const double> values);

/// The mixture of (value - centre) / unit. Its scores are left as they were.
Mixture standardized(Mixture mixture, double centre, double unit);

double mixtureDensity(const Mixture& mixture, double value);

}  // namespace covaria::correg
