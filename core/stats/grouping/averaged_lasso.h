#pragma once

#include "core/stats/grouping/blend.h"

namespace covaria::grouping {

/// Park, Hastie and Tibshirani's (2007) AVG: the lasso on the means of clusters of correlated columns. The
/// one setting is the number of clusters, which is tuned too unless it is given.
ClusteredFit fitAveragedLasso(const Matrix& x, const Vector& y, std::optional<Index> clusters,
                              const TuningOptions& options, const RunContext& context);

}  // namespace covaria::grouping
