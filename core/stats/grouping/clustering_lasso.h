#pragma once

#include "core/stats/grouping/blend.h"

namespace covaria::grouping {

struct ClusteringOptions {
    double level = 0.05;                     ///< α: of the test that a correlation must pass.
    std::optional<double> leastCorrelation;  ///< m. Tuned unless it is given.
    std::optional<double> leastShare;        ///< q: of the total, that an eigenvalue must reach. Likewise.
    Matrix structure;                        ///< R, if the user supplies it.
    std::vector<Indices> groups;  ///< If any, only the columns of one group keep their correlations.
};

/// Yu and Li's (2014) Algorithm 1. Its settings are m, which is missing unless R is estimated, and q.
ClusteredFit fitClusteringLasso(const Matrix& x, const Vector& y, const ClusteringOptions& clustering,
                                const TuningOptions& options, const RunContext& context);

}  // namespace covaria::grouping
