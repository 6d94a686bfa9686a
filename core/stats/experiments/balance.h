#pragma once

#include "core/stats/experiments/layout.h"

namespace covaria::experiments {

/// What tells a designed experiment from settings that were only observed.
struct Balance {
    double largestCorrelation = 0;  ///< Between two factors.
    Index worstFactor = 0;          ///< The one that is least balanced, alone and with the others.

    /// The chance that factors drawn independently and evenly are as well balanced.
    double pValue = 1;
};

Balance balanceOf(const Layout& layout);

/// The settings of an amount as they were meant. Readings that scatter around a few levels get those levels,
/// and so does a rare value near one. Any other stays as it is.
Vector nominalSettings(const Vector& values);

}  // namespace covaria::experiments
