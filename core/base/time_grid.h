#pragma once

#include "core/base/matrix.h"

#include <compare>

namespace covaria {

/// A span of the past, in steps before a row. Both ends count.
struct Lag {
    Index from = 0;
    Index to = 0;

    Index width() const { return to - from + 1; }
    auto operator<=>(const Lag&) const = default;
};

/// The mean of a term over a span of its past.
struct DelayedTerm {
    Index source = 0;
    Lag lag;

    auto operator<=>(const DelayedTerm&) const = default;
};

/// Where a row lies on a TimeGrid, and the ends of its stretch.
struct TimePoint {
    Index slot = 0;
    Index earliest = 0;  ///< Its value stands for all that came before.
    Index latest = 0;
    double time = 0;  ///< In steps since the first row, the breaks included.

    /// How many steps of its past are known.
    Index depth() const { return slot - earliest - 1; }
};

/// Equal steps of time, so that a delay means the same however uneven the stamps are.
class TimeGrid {
public:
    TimeGrid() = default;
    /// `order` lists all rows by time. For each place in it, `times` has the time in steps, and `stretches`
    /// a label that changes at a break.
    TimeGrid(Indices order, const std::vector<double>& times, const Indices& stretches);

    const TimePoint& timePointOf(Index row) const { return timePoints_[row]; }
    std::vector<TimePoint> timePointsOf(const Indices& rows) const { return elementsAt(timePoints_, rows); }
    /// From a value for each row, one for each slot: the mean of its rows, or else the last reading in the
    /// stretch, or else `usual`.
    Vector seriesOf(std::span<const double> values, double usual) const;
    /// Lowers each row's depth to the steps since the last long gap in these values.
    void shortenByGaps(std::span<const double> values, Indices& depths) const;

private:
    Indices order_;
    std::vector<TimePoint> timePoints_;
    Index slots_ = 0;
};

/// The mean of a series over that span before each time point.
Vector lagged(const Vector& series, const std::vector<TimePoint>& timePoints, const Lag& lag);

/// For each delay from 0 to `reach`, the product of the weights with the series so delayed. No delayed column
/// is built.
Vector lagProducts(const Vector& series, const std::vector<TimePoint>& timePoints, const Vector& weights,
                   Index reach);

}  // namespace covaria
