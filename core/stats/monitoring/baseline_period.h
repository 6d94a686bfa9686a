#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

namespace covaria::monitoring {

/// The half-open range of rows that is likeliest to be in control (Phase I): the earliest long stretch before
/// or between the largest changes. It is all of them if there is no change.
std::pair<Index, Index> findBaselinePeriod(const Matrix& x, const RunContext& context);

}  // namespace covaria::monitoring
