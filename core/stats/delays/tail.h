#pragma once

#include "core/stats/delays/distributed_lag.h"

namespace covaria::delays {

/// A tank or a wall answers with a long tail, of which no single span shows beyond chance. This tries a dead
/// time with a first-order lag in the distributed lag's place, and widens its margin to the tails that fit as
/// well. `without` is the fit without the column.
DistributedLag withTail(const DistributedLag& lags, const drivers::Adjusted& without, const Vector& now,
                        const Vector& series, const History& history);

}  // namespace covaria::delays
