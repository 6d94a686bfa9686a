#pragma once

#include "core/base/matrix.h"

namespace covaria {

/// Each column's mean over its observed cells; 0 for a column that has none.
Vector observedMeans(const Matrix& x);

/// x with each gap replaced by its column's entry in `fills`.
Matrix fillGaps(Matrix x, const Vector& fills);

}  // namespace covaria
