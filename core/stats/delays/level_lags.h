#pragma once

#include "core/stats/delays/distributed_lag.h"
#include "core/stats/delays/reactions.h"
#include "core/stats/drivers/term_matrix.h"

namespace covaria::delays {

/// The past of a category. Its series holds codes, which mean nothing as numbers, so it is read level by
/// level.

/// findReactions() for terms of any scale. A category reacts as the level that reacts most, and lots never
/// do.
std::vector<Reaction> findTermReactions(const History& history, const Matrix& x,
                                        const std::vector<drivers::TermScale>& scales, const Vector& y,
                                        const Indices& stretches, double level, const RunContext& context);

/// The dead time after which a category acts, if the residuals of a fit without it call for one. `level` is
/// its chance of a false delay.
std::optional<DistributedLag> deadTimeOf(const History& history, const Matrix& x, Index term,
                                         const drivers::Adjusted& without, const LagMenu& menu, double level,
                                         const RunContext& context);

}  // namespace covaria::delays
