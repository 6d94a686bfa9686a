#pragma once

#include "core/base/run_context.h"
#include "core/rows/timeline.h"

namespace covaria::rows {

/// Rows in which the plant, or its logger, was not running.
struct Stop {
    enum class Sign { NearZero, Empty, Frozen };

    Sign sign = Sign::NearZero;  ///< What many columns show at once.
    Indices rows;                ///< Of the table, in time order, with the run-down and the start-up.
};

/// `explaining` are the columns in use.
std::vector<Stop> findStops(const Table& table, const Roles& roles, const Indices& explaining,
                            const Timeline& timeline, const RunContext& context);

/// Of a table that has no response, and in which all columns count.
std::vector<Stop> stopsOfLog(const Table& log, const Timeline& timeline, const RunContext& context);

/// `stretches` labels each place in `order`. A stop begins a stretch of its own, and so does what follows it.
Indices brokenByStops(Indices stretches, const Indices& order, const std::vector<Stop>& stops);

}  // namespace covaria::rows
