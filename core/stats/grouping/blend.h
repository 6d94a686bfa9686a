#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria::grouping {

/// New columns made of old ones, in separate blocks: X H, where H is block-diagonal.
struct Blend {
    struct Block {
        Indices columns;
        Matrix mix;  ///< A row for each of those columns, and a column for each new one.
    };

    std::vector<Block> blocks;
};

struct ClusteredFit : TunedFit {
    std::vector<Indices> clusters;  ///< Those that the model selects.
};

/// Tunes the lasso of y on X H over the blends, whose settings `settingsOf` gives by position. The lasso
/// gives theta, and the coefficients are H theta. Those below the share `negligible` of the largest in their
/// block become 0.
ClusteredFit fitBestBlend(const Tuner& tuner, const std::vector<Blend>& blends, double negligible,
                          const std::function<std::vector<double>(Index)>& settingsOf);

}  // namespace covaria::grouping
