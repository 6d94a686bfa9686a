#pragma once

#include "core/stats/drivers/drivers.h"

namespace covaria::drivers {

/// A term, or one of its levels, that changes the variance of the response.
struct SpreadDriver {
    Index term = 0;
    std::optional<double> level;

    /// The logarithm of the factor by which the residuals' standard deviation grows: for one standard
    /// deviation of the term, at the level or the higher of two values, or from a category's steadiest level
    /// to its least steady.
    IntervalEstimate logRatio;
    double zScore = 0;
    Indices copies;
};

/// Tests the roots of the absolute residuals as a response, largest first. The arguments are those that gave
/// `test`, but for the error rate. A scatter that only grows in proportion to the mean is not counted.
std::vector<SpreadDriver> findSpreadDrivers(const Matrix& x, const Vector& y, const RowDependence& dependence,
                                            const DriverTest& test, const DriverOptions& options,
                                            const RunContext& context);

}  // namespace covaria::drivers
