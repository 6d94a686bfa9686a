#pragma once

#include "core/base/run_context.h"
#include "core/rows/timeline.h"

namespace covaria {

/// Rows in which the plant, or its logger, was not running.
struct Stop {
    enum class Sign { NearZero, Empty, Frozen };

    Sign sign = Sign::NearZero;  ///< What many columns show at once.
    Indices rows;                ///< Of the table, in time order, with the run-down and the start-up.
};

/// `explaining` are the columns in use.
std::vector<Stop> findStops(const Table& table, const Roles& roles, const Indices& explaining,
                            const Timeline& timeline, const RunContext& context);

}  // namespace covaria
