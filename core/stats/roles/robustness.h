#pragma once

#include <cmath>

namespace covaria::roles {

/// The share of the residual variance, of both a driver and the response, that an unrecorded cause would have
/// to explain to erase the driver's effect (Cinelli and Hazlett 2020).
inline double robustnessValue(double t, double freedom) {
    const double squared = t * t / freedom;
    return 2 * squared / (std::sqrt(squared * squared + 4 * squared) + squared + 1e-300);
}

}  // namespace covaria::roles
