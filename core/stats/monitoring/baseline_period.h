#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

namespace covaria {

/// The rows, from the first up to and not including the second, that are likeliest to show normal running:
/// the earliest long stretch before or between the largest changes. It is all of them if there is no change.
std::pair<Index, Index> findBaselinePeriod(const Matrix& x, const RunContext& context);

}  // namespace covaria
