#pragma once

#include "core/stats/estimation/estimator.h"

#include <cstdint>

namespace covaria {

/// A column cut at its quantiles. XGBoost reads single precision, in which a large reading would lose its
/// small changes, so it is given only the number of each value's bin.
struct BinnedColumn {
    static constexpr std::uint8_t gap = 255;

    std::vector<double> cuts;  ///< Halfway between two values. Bin k + 1 starts at cut k.
    std::vector<std::uint8_t> bins;
    bool keepsGaps = false;  ///< It has enough of them to learn what they mean. Otherwise they are filled.

    /// The least value whose bin is at least `bin`.
    double thresholdAt(double bin) const;
};

std::vector<BinnedColumn> binColumns(const Matrix& x, const Origin& origin, const RunContext& context);

}  // namespace covaria
