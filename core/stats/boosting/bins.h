#pragma once

#include "core/stats/estimation/estimator.h"

#include <cstdint>

namespace covaria::boosting {

/// A column cut at its quantiles, so that a tree finds its splits from histograms.
struct BinnedColumn {
    static constexpr std::uint8_t gap = 255;

    std::vector<double> cuts;  ///< Halfway between two values. Bin k + 1 starts at cut k.
    std::vector<std::uint8_t> bins;
    bool keepsGaps = false;  ///< It has enough of them to learn what they mean. Otherwise they are filled.

    /// The least value whose bin is at least `bin`.
    double thresholdAt(Index bin) const;
};

using BinnedColumns = std::vector<BinnedColumn>;

BinnedColumns binColumns(const Matrix& x, const Origin& origin, const RunContext& context);

}  // namespace covaria::boosting
