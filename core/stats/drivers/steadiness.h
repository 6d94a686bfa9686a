#pragma once

#include "core/stats/drivers/drivers.h"

namespace covaria::drivers {

/// Repeats the test several times, each time without another twentieth of the rows: a delete-a-group
/// jackknife. A verdict that any of those contradicts becomes "cannot tell". The other arguments are those
/// that gave `test`.
void checkSteadiness(DriverTest& test, const Matrix& x, const Vector& y, const RowDependence& dependence,
                     const DriverOptions& options, const RunContext& context);

}  // namespace covaria::drivers
