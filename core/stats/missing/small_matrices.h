#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"

namespace covaria::missing {

/// Dense algebra for the few dozen gaps of one row, where Eigen's blocked routines spend their time setting
/// up.

/// Replaces a positive definite matrix by its inverse.
void invertInPlace(Matrix& matrix);

/// Cholesky's factor. If the covariance is singular, the column of each dependent variable is zero.
Matrix lowerRoot(Matrix covariance);

/// A draw from the centred Gaussian with this covariance, which may be singular.
Vector drawGaussian(Matrix covariance, Random& random);

}  // namespace covaria::missing
