#pragma once

#include "core/stats/monitoring/in_control.h"

namespace covaria::monitoring {

/// A lasting move of a series from one level to another. Its places are in that series.
struct Shift {
    Index begin = 0;    ///< Of the level before.
    Index onset = 0;    ///< The first that has moved.
    Index settled = 0;  ///< The onset for a step, and later for a drift.
    Index end = 0;      ///< Of the level after.
    double before = 0;
    double after = 0;
    double onsetError = 0;  ///< By how many places the onset may be off.
    bool returns = false;   ///< At its end, the series goes back to where it was.

    double size() const { return after - before; }
};

/// A move that takes only a small part of the time that it is seen for is a step, if a slow one.
inline bool drifts(const Shift& shift) {
    return shift.settled - shift.onset >= std::max<Index>(10, (shift.end - shift.onset) / 4);
}

/// A level must last so many rows to be told from a spike.
inline constexpr Index shortestLevel = 3;

struct ShiftSearch {
    LongRunVariance longRun;
    double observations = 1e6;    ///< The effective sample size behind that variance.
    double jumpLimit = infinity;  ///< A larger jump is a step, however slow the series.
    double least = 0;             ///< The smallest shift worth naming.
    double level = 0.05;          ///< The chance of finding one in a series that has none.
    double earlierRows = 0;       ///< So many rows with a mean of 0 came before the series.
};

/// Seeded binary segmentation (Kovács et al. 2023), against the known long-run variance of the series. Runs
/// of steps that a ramp fits as well become drifts. Where `roughness` is high, if there is any, the variance
/// is taken to be higher.
std::vector<Shift> findShifts(const Vector& values, const Vector& roughness, const ShiftSearch& search);

}  // namespace covaria::monitoring
