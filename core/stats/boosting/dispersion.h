#pragma once

#include "core/base/folds.h"
#include "core/stats/boosting/boosted_trees.h"

#include <optional>

namespace covaria::boosting {

/// How the size of a model's errors changes from row to row.
struct DispersionModel {
    Indices columns;
    BoostedTrees trees;  ///< The log of a row's relative size, from those columns and then the prediction.
    double margin = 0;   ///< Half the width of the 95% interval where that size is 1.

    /// Half the width of each row's interval. No column that it reads has a gap.
    Vector margins(const Matrix& x, const Vector& predictions) const;
};

/// From the sizes of the misses on held-out rows. The margin is their quantile, each divided by a size that
/// was learned without it (normalised conformal prediction; Lei et al. 2018). Empty if one size does as well.
std::optional<DispersionModel> learnDispersion(const Matrix& x, Indices columns, const Vector& predictions,
                                               const Vector& misses, const FoldScheme& scheme,
                                               const RunContext& context);

/// What 95% of further misses stay below. With enough misses it holds whatever their distribution.
double marginOf(const Vector& misses);

}  // namespace covaria::boosting
