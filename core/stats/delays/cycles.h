#pragma once

#include "core/base/run_context.h"
#include "core/base/time_grid.h"
#include "core/stats/drivers/seasonality.h"

namespace covaria::delays {

/// Regular swings, such as a day's. Any two series that share one seem to follow each other at some delay.
struct Cycles {
    std::vector<double> periods;  ///< In steps: of each pair of waves, then of the phases.
    drivers::Seasonality seasonality;
    Vector left;  ///< The values without them.

    /// That of the phases, or else of the waves that swing most with y. There must be one.
    double mainPeriodOf(const Vector& y) const;
};

/// The narrow peaks in the spectrum of values that should have none, such as a fit's whitened residuals.
Cycles findCycles(const Vector& values, const std::vector<TimePoint>& timePoints, const RunContext& context);

}  // namespace covaria::delays
