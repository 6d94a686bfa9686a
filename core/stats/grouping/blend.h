#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria {

/// New columns made of old ones, in separate blocks: X H, where H is block-diagonal.
struct Blend {
    struct Block {
        Indices columns;
        Matrix mix;  ///< A row for each of those columns, and a column for each new one.
    };

    std::vector<Block> blocks;

    /// The blocks of several columns in which some coefficient is not zero.
    std::vector<Indices> clustersIn(const Vector& coefficients) const;
};

/// The lasso of y on X H gives theta, and the coefficients are H theta. Those below the share `negligible`
/// of the largest in their block become 0.
Candidate blendedLasso(const Blend& blend, double negligible, const Sample& whole,
                       std::vector<double> settings);

struct ClusteredFit : TunedFit {
    std::vector<Indices> clusters;  ///< Those that the model selects.
};

}  // namespace covaria
