#pragma once

#include "core/stats/drivers/drivers.h"
#include "core/stats/roles/followers.h"

namespace covaria::roles {

/// One term moves a driver.
struct Path {
    /// How its direction is known.
    enum class Evidence { Marks, Time, Independence };

    Index from = 0;
    Index to = 0;
    drivers::IntervalEstimate slope;  ///< In the terms' own units.
    double zScore = 0;
    Index delay = 0;
    Evidence evidence = Evidence::Marks;
};

/// The paths into the main drivers. A correlation alone has no direction, so each rests on the user's marks,
/// on the order in time, or on a collider.
std::vector<Path> findPaths(const Plant& plant, const drivers::DriverTest& test,
                            const Dependencies& dependencies, double familywiseErrorRate,
                            const RunContext& context);

}  // namespace covaria::roles
