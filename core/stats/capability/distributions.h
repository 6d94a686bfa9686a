#pragma once

#include "core/stats/capability/indices.h"

#include <functional>
#include <optional>

namespace covaria::capability {

/// A distribution that was fitted to readings.
struct FittedDistribution {
    enum class Kind { Normal, Lognormal, Gamma, Weibull, ShiftedLognormal };

    Kind kind = Kind::Normal;
    std::function<double(double)> shareBelow;
    std::function<double(double)> quantile;
    double andersonDarling = 0;

    /// By its 0.135%, 50% and 99.865% quantiles, which stand for the mean and three standard deviations (ISO
    /// 22514-2).
    CapabilityIndices indices(const Limits& limits) const;
    Limits naturalLimits() const;
};

struct Shape {
    double skewness = 0;
    bool isNormal = true;  ///< Or so nearly that it matters little.

    /// If they are skewed: the distribution that fits best, unless even that fits badly.
    std::optional<FittedDistribution> skewed;
};

/// The readings vary, and are worth so many independent ones.
Shape shapeOf(const std::vector<double>& readings, double independent);

}  // namespace covaria::capability
