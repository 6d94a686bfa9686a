#pragma once

#include "core/study/regression.h"

namespace covaria {

/// What the data alone gives reason to beware of. `x` is the design's matrix with its gaps filled.
QStringList cautionsOnData(const Regression& regression, const Matrix& x);

/// What the predictions of held-out rows do.
QStringList cautionsOnResiduals(const Regression& regression, const Vector& predictions);

}  // namespace covaria
