#pragma once

#include "core/base/row_dependence.h"
#include "core/base/run_context.h"
#include "core/stats/delays/history.h"

namespace covaria::delays {

/// The delayed terms that a model may predict from. Each list is in rising order.
struct LagChoice {
    std::vector<DelayedTerm> found;    ///< The few that a search on filtered rows selects.
    std::vector<DelayedTerm> windows;  ///< Those, and windows for effects that are spread over time.
    std::vector<DelayedTerm> all;      ///< Those, and the older windows that were not shown to help.
};

/// Spans from one step back to `reach`, without a hole. Each is `growth` times as wide as it is old.
std::vector<Lag> wideningWindows(Index reach, double growth);

/// Learns from these rows alone, which are in time order and have no gaps. Blocked folds choose how far back
/// the windows go, and the older ones go on to `memory` steps. If there is no room for every column's, only
/// the columns that the search selects get any.
LagChoice chooseLags(const Matrix& x, const Vector& y, const Indices& stretches, const History& history,
                     Index room, Index memory, const RunContext& context);

}  // namespace covaria::delays
