#pragma once

#include "core/stats/boosting/boosted_trees.h"

namespace covaria::boosting {

/// The mean of deep trees, which add to the mean of y and number x's own columns. Half are a random forest's
/// (Breiman 2001), which suits a noisy response, and half extremely randomised (Geurts et al. 2006), which
/// suits a smooth one.
BoostedTrees fitForest(const Matrix& x, const Vector& y, Index trees, Index mostLeaves,
                       const RunContext& context, const Origin& origin = {});

}  // namespace covaria::boosting
