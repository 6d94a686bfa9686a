#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

namespace covaria {

/// x * weights, by the vector kernels. A column with no weight costs nothing.
Vector combineColumns(const Matrix& x, const Eigen::Ref<const Vector>& weights);

/// x' * vector, by the vector kernels.
Vector dotColumns(const Matrix& x, const Eigen::Ref<const Vector>& vector);

/// x' * x, by the vector kernels.
Matrix gramOf(const Matrix& x, const RunContext& context);

/// The positions of the values that are not zero.
Indices supportOf(const Vector& values);

/// `count` values from `first` to `last`, in equal ratios.
Vector geometricSteps(double first, double last, Index count);

}  // namespace covaria
