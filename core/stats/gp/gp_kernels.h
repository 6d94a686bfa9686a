#pragma once

#include "core/base/types.h"

namespace covaria::kernels {

/// The squared distance of `to` from each of the first `count` rows of a column-major matrix.
void squaredDistances(const double* points, Index stride, Index count, const double* to, Index dimensions,
                      double* squares);

/// Turns squared distances, in place, into correlations of Matérn's with a smoothness of 5/2. `slopes`,
/// unless null, gets -2 times their derivatives by the squared distance.
void maternCorrelations(double* values, double* slopes, Index size);

}  // namespace covaria::kernels
