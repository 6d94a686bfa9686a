#pragma once

#include "core/base/run_context.h"
#include "core/stats/delays/history.h"

namespace covaria::delays {

/// Whether a column moves after the response does.
struct Reaction {
    Index after = 0;  ///< In steps; 0 if it does not.
    /// That is the closest tie between the two. A weaker one also arises if a cause is measured with noise.
    bool dominates = false;
    /// The response decides much of what the column does. A tool that is changed after a defect only reacts
    /// weakly, and may well be its cause.
    bool strong = false;
};

/// Correlates what is new in the response with what is new in each column, before and after (Haugh 1976).
/// `level` is each column's chance of a false reaction.
std::vector<Reaction> findReactions(const History& history, Index columns, const Vector& y,
                                    const Indices& stretches, double level, const RunContext& context);

}  // namespace covaria::delays
