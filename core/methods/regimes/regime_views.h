#pragma once

#include "core/methods/method.h"
#include "core/stats/regimes/regimes.h"

namespace covaria::methods {

/// `partial` is the response less the covariates' part, in each row of the design.
MethodDetails describeRegimes(const regimes::RegimeResult& result, const regimes::RegimeOptions& options,
                              const MethodSetup& setup, const Vector& partial);

/// At 95%, a row for each estimate.
Matrix bootstrapIntervals(const Vector& estimates, const Vector& errors);

}  // namespace covaria::methods
