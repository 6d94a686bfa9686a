#pragma once

#include "core/stats/delays/lag_search.h"

#include <map>
#include <optional>

namespace covaria::delays {

/// By how much a squared z-score falls at the ends of a 95% interval.
inline constexpr double fallAtEnds = 3.84;

/// When an effect arrives, in steps.
struct Delay {
    Index typical = 0;   ///< Half of it has.
    Index earliest = 0;  ///< A tenth has.
    Index latest = 0;    ///< Nine tenths have.
};

/// How a column's effect is spread over its past.
struct DistributedLag {
    struct Part {
        Lag lag;
        double weight = 0;
    };

    /// The weights add up to 1. Those of a transient effect reach 1 on their way.
    std::vector<Part> parts;
    double timeConstant =
        0;             ///< The time constant, in steps, of a first-order lag that the column passes first.
    double level = 1;  ///< Of the test that it must pass, for the delays that were tried.
    double relativeMargin = 0;  ///< Of the weights' sum, at 95%.
    bool transient = false;     ///< Most of the effect fades again.
    /// Of a lag beyond the reach: the settled effect of one unit, from the changes from row to row.
    std::optional<double> gain;

    /// The share of the effect that has arrived, after each number of steps.
    Vector buildUp() const;
    Delay delay() const;
    /// Later by that many steps, which may be negative. No part gets past the present.
    DistributedLag shifted(Index steps) const;
    /// The column as the response feels it. `now` is its present value in each row.
    Vector applyTo(const Vector& now, const Vector& series, const std::vector<TimePoint>& timePoints) const;
};

/// The series as a first-order lag passes it on. Each stretch starts settled at its first value.
Vector firstOrderLag(Vector series, const std::vector<TimePoint>& timePoints, double timeConstant);

/// For each column whose past adds much to its present. `level` is that of the search.
std::map<Index, DistributedLag> distributedLagsOf(const LagSelection& selection, const Matrix& x,
                                                  const LagMenu& menu, double level);

}  // namespace covaria::delays
