#pragma once

#include "core/base/types.h"

namespace covaria::experiments {

/// Lenth's (1989) estimate of the standard error of contrasts of which most are only noise.
double pseudoStandardError(std::vector<double> contrasts);

/// How large a contrast is, in pseudo standard errors, when all are only noise. It is simulated with a fixed
/// seed, since Lenth's own t distribution is too cautious (Ye and Hamada 2000).
class LenthDistribution {
public:
    explicit LenthDistribution(Index contrasts);

    /// That one given contrast is as large, and that any of them is.
    double pValue(double ratio) const;
    double familywisePValue(double ratio) const;

    double criticalValue(double level) const;

private:
    std::vector<double> ratios_;  ///< Both are sorted.
    std::vector<double> largest_;
};

}  // namespace covaria::experiments
