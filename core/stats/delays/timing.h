#pragma once

#include "core/stats/delays/distributed_lag.h"
#include "core/stats/delays/reactions.h"
#include "core/stats/drivers/drivers.h"

namespace covaria::delays {

/// What one standard deviation of a column does at each delay.
struct ImpulseResponse {
    std::vector<Lag> spans;
    std::vector<drivers::IntervalEstimate> effects;  ///< For each step of a span.
    drivers::IntervalEstimate total;
};

/// When a column acts on the response, or the response on it.
struct Timing {
    /// Its ends also allow for the doubt about where it lies.
    Delay delay;
    Reaction reaction;
    bool overshoots =
        false;          ///< On its way, the response goes well beyond where it settles, or the other way.
    Index echoOf = -1;  ///< The delayed column that it nearly repeats, earlier or later.
    // These two are only there for the main drivers.
    ImpulseResponse impulse;
    Vector felt;  ///< The column, delayed as the response feels it.

    double timeConstant = 0;  ///< In steps, if the column passes a first-order lag.
};

/// Asks a fit when one of its columns acts. The arguments must outlive it.
class DelayEstimator {
public:
    /// `selection` is among the columns of `aligned`, which are those of `x`, delayed.
    DelayEstimator(const Matrix& x, const Matrix& aligned, const History& history,
                   const drivers::GeneralizedMixedModel& model, const drivers::Selection& selection,
                   Index column);

    /// The distributed lag's delay, widened by as far as it can move and still fit about as well.
    Delay delayOf(const DistributedLag& lags) const;
    /// From a fit that assumes no shape: each span of the past has a coefficient of its own.
    ImpulseResponse impulseResponseAround(const Delay& delay, const RunContext& context) const;

private:
    const History& history_;
    const drivers::GeneralizedMixedModel& model_;
    const drivers::MixedFit& fit_;
    Vector now_;
    Vector series_;
    Matrix others_;
};

}  // namespace covaria::delays
