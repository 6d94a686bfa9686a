#pragma once

#include "core/stats/capability/control_chart.h"
#include "core/stats/drivers/verdict.h"

#include <cmath>

namespace covaria::capability {

/// Readings in time order, in periods that each have their own mean.
using Periods = std::vector<std::vector<double>>;

/// How far readings follow each other about the means of their periods.
struct SerialDependence {
    double autocorrelation = 0;  ///< At lag 1, corrected for its bias.
    double inflation =
        1;  ///< Of the variance of a mean: the readings that are worth one independent reading.
};

SerialDependence serialDependence(const Periods& periods);

/// A later period against an earlier one.
struct Difference {
    double before = missingValue;
    double after = missingValue;
    drivers::IntervalEstimate change;
    double pValue = missingValue;  ///< Missing if the readings are worth too few independent ones.
    double independent = 0;        ///< That number.

    bool canTell() const { return !std::isnan(pValue); }
};

/// Welch's test, on as many independent readings as each period is worth.
Difference compareMeans(const std::vector<double>& before, const std::vector<double>& after);

/// The same test on the distances from each period's median (Brown and Forsythe 1974). The figures are
/// standard deviations.
Difference compareSpreads(const std::vector<double>& before, const std::vector<double>& after);

/// Of events in samples of those sizes. The variance is at least that of a binomial count. The interval is
/// Newcombe's.
Difference compareRates(const Periods& counts, const Periods& sizes, Counted counted);

}  // namespace covaria::capability
