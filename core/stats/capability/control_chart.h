#pragma once

#include "core/base/types.h"

namespace covaria::capability {

/// A Shewhart chart with limits at three standard errors.
struct ControlChart {
    std::vector<double> values;
    double centre = 0;
    std::vector<double> lower;  ///< For each value, since subgroups may differ in size.
    std::vector<double> upper;

    Indices beyondLimits() const;

    /// The points that are the ninth or a later one in a row on one side of the centre (Nelson's second
    /// rule).
    Indices longRuns() const;
};

/// Of readings: their level, and their short-term scatter.
struct VariablesChart {
    enum class Kind { MovingRanges, Ranges, Deviations };

    Kind kind = Kind::MovingRanges;
    ControlChart level;
    ControlChart scatter;  ///< The first moving range is missing.
    double withinDeviation = 0;
    double freedom = 0;  ///< That a sample standard deviation would need, to be as precise.
};

VariablesChart individualsChart(const std::vector<double>& readings);

/// At least one subgroup has two readings.
VariablesChart subgroupChart(const std::vector<std::vector<double>>& subgroups);

/// Of defective parts (a p chart) or of defects (a u chart).
struct AttributesChart {
    ControlChart chart;

    /// Laney's (2002) ratio of the scatter between samples to that of chance alone.
    double dispersion = 1;
    bool overdispersed = false;  ///< It is clearly above 1, and the limits are widened by it.
};

enum class Counted { Defectives, Defects };

AttributesChart attributesChart(const std::vector<double>& counts, const std::vector<double>& sizes,
                                Counted counted);

}  // namespace covaria::capability
