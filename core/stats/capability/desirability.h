#pragma once

#include "core/base/matrix.h"

#include <cmath>

namespace covaria::capability {

/// How welcome each value of a response is (Derringer and Suich 1980): 1 at the ideal, falling in a straight
/// line to 0 at either end.
struct Desirability {
    double lowest = -infinity;  ///< An infinite end leaves that side wholly welcome.
    double ideal = 0;
    double highest = infinity;

    /// It goes on below 0, so that a search can tell which way to go.
    double score(double value) const {
        const double end = value < ideal ? lowest : highest;
        return std::isinf(end) ? 1 : (value - end) / (ideal - end);
    }
};

/// The geometric mean of the scores. If any is 0 or less, it is the sum of those.
inline double overallDesirability(const Vector& scores) {
    return scores.minCoeff() > 0 ? std::exp(scores.array().log().mean()) : scores.cwiseMin(0).sum();
}

}  // namespace covaria::capability
