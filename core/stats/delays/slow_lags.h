#pragma once

#include "core/stats/delays/distributed_lag.h"

namespace covaria::delays {

/// A vessel or a heated block may follow a column for longer than any delay that is searched. What a fit
/// leaves of the response then wanders, and its noise model takes the effect for drift. Its changes from row
/// to row still follow those of the column, once that has passed a first-order lag.
///
/// These are the columns for which that hints at an effect, each with its best dead time and time constant.
/// `level` is a column's chance of a false one.
std::map<Index, DistributedLag> findSlowLags(const Vector& residuals, const History& history,
                                             const Indices& columns, double level, const RunContext& context);

}  // namespace covaria::delays
