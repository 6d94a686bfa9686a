#pragma once

#include "core/base/folds.h"
#include "core/stats/boosting/booster.h"

#include <optional>

namespace covaria::boosting {

struct BoostingOptions {
    Family family;
    FoldScheme scheme;
    std::optional<Index> depth;   ///< If absent, held-out rows choose between shallow and deep trees.
    std::optional<Index> rounds;  ///< If absent, they also tell when to stop.
    double leafWeight = 1;
    /// More and smaller steps, which predict a little better and take a few times as long.
    bool patient = false;
    bool holdsEveryRowOut = false;
};

struct BoostedFit {
    BoostedTrees trees;  ///< None, if they do not improve on the start.
    Growth growth;
    /// Each row's linear predictor by trees that did not see it; missing if it was never held out.
    Vector heldOut;
};

/// Gradient boosting (Friedman 2001), from the linear predictor `start`. The trees number x's own columns.
BoostedFit fitBoosting(const Matrix& x, const Vector& y, const Vector& start, const BoostingOptions& options,
                       const RunContext& context, const Origin& origin = {});

}  // namespace covaria::boosting
