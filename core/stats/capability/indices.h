#pragma once

#include "core/base/types.h"

#include <cmath>

namespace covaria::capability {

/// Either may be infinite.
struct Limits {
    double lower = -infinity;
    double upper = infinity;

    bool given() const { return std::isfinite(lower) || std::isfinite(upper); }
    bool holds(double value) const { return lower <= value && value <= upper; }
};

/// With its 95% interval, if it has one.
struct Figure {
    double value = missingValue;
    double lower = missingValue;
    double upper = missingValue;
};

/// Cp and Cpk from a short-term standard deviation, or Pp and Ppk from the overall one.
struct CapabilityIndices {
    Figure potential;  ///< It needs both limits.
    Figure actual;
    double shareOutside = missingValue;
};

/// For a normal distribution. The intervals are the chi-squared one and Bissell's (1990). The mean is as
/// precise as that of so many independent `readings`.
CapabilityIndices normalIndices(const Limits& limits, double mean, double deviation, double readings,
                                double freedom);

/// With the interval of Clopper and Pearson. Neither count need be whole.
Figure shareOf(double count, double total);

/// Likewise, with Garwood's interval for a Poisson count.
Figure rateOf(double count, double exposure);

}  // namespace covaria::capability
