#pragma once

#include "core/stats/delays/timing.h"

namespace covaria::delays {

/// An effect is that of a lasting change, once the response has settled.
struct TimedDriverTest {
    drivers::DriverTest test;
    std::vector<Timing> timings;  ///< For each column.
    double period = 0;  ///< In steps, of the largest cycle that no column accounts for at once; 0 if none.
};

/// As testDrivers(), with each column at its own delay. The search for delays takes its share of the rate of
/// false drivers. A column that follows the response is kept out, since it would distort the others' effects.
TimedDriverTest testDelayedDrivers(const Matrix& x, const Vector& y, const RowDependence& dependence,
                                   const History& history, drivers::DriverOptions options,
                                   const RunContext& context);

}  // namespace covaria::delays
