#pragma once

#include "core/base/matrix.h"

namespace covaria::capability {

/// The chance that standard normal variables with these correlations all lie between their limits, by Genz's
/// (1992) method on fixed quasi-random points.
double normalProbability(const Matrix& correlations, const Vector& lower, const Vector& upper, Index points);

/// Of the normal scores of some series, over the rows that each pair has. A series may be empty. The result
/// is positive definite.
Matrix correlationsOfErrors(const std::vector<std::vector<double>>& errors);

}  // namespace covaria::capability
