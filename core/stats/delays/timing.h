#pragma once

#include "core/stats/delays/reactions.h"
#include "core/stats/delays/spread.h"
#include "core/stats/drivers/drivers.h"

namespace covaria {

/// What one standard deviation of a column does at each delay.
struct Course {
    std::vector<Lag> spans;
    std::vector<Bounded> effects;  ///< For each step of a span.
    Bounded total;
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
    Course course;
    Vector felt;  ///< The column, delayed as the response feels it.
};

/// Asks a fit when one of its columns acts. The arguments must outlive it.
class Timekeeper {
public:
    /// `selection` is among the columns of `aligned`, which are those of `x`, delayed.
    Timekeeper(const Matrix& x, const Matrix& aligned, const History& history, const RowModel& model,
               const Selection& selection, Index column);

    /// The spread's delay, widened by as far as the spread can move and still fit about as well.
    Delay delayOf(const Spread& spread) const;
    /// From a fit that assumes no shape: each span of the past has a coefficient of its own.
    Course courseAround(const Delay& delay, const RunContext& context) const;

private:
    const History& history_;
    const RowModel& model_;
    const MixedFit& fit_;
    Vector now_;
    Vector series_;
    Matrix others_;
    std::vector<Indices> noClusters_;
};

}  // namespace covaria
