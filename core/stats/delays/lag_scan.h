#pragma once

#include "core/base/run_context.h"
#include "core/stats/delays/history.h"
#include "core/stats/drivers/adjusted.h"

namespace covaria::delays {

/// One way in which a column's past may act, with a single coefficient.
struct LagReading {
    Index column = 0;
    bool folded = false;  ///< By its distance from its median, as a column with an optimum does.
    Lag lag;

    auto operator<=>(const LagReading&) const = default;
};

/// The spans that are tried, and how they share out a column's chance of a false delay. Short and sharp
/// delays get the most.
class LagMenu {
public:
    explicit LagMenu(Index reach);

    const std::vector<Lag>& lags() const { return lags_; }
    double shareOf(const LagReading& reading) const;
    /// The same span moved, stretched or cut a little.
    std::vector<LagReading> neighboursOf(const LagReading& reading) const;

private:
    Index reach_;
    std::vector<Lag> lags_;
    double total_ = 0;
};

struct LagProspect {
    LagReading reading;
    double zScore = 0;  ///< Somewhat too low, since it takes no account of the columns in the fit.
    double lead = 0;    ///< Over the z-score that it needs.
};

/// Each column's few readings that the fit's residuals call for most, the best of all first. `level` is a
/// column's chance of a false delay.
std::vector<LagProspect> scanLags(const History& history, const Indices& columns, const LagMenu& menu,
                                  const drivers::Adjusted& adjusted, double level, const RunContext& context);

}  // namespace covaria::delays
