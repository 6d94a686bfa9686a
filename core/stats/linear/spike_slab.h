#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria::linear {

struct SpikeSlabResult {
    Fit fit;
    Vector inclusion;               ///< Each column's posterior probability of being in the slab.
    std::vector<double> slabSizes;  ///< At each iteration. The first half is the burn-in.
};

/// Ishwaran and Rao's (2005) rescaled model, by Gibbs sampling. It keeps the columns that their Zcut rule
/// selects, shrunk by their posterior variances.
SpikeSlabResult fitSpikeSlab(const Matrix& x, const Vector& y, Index iterations, const FoldScheme& scheme,
                             const RunContext& context);

}  // namespace covaria::linear
