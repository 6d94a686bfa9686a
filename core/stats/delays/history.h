#pragma once

#include "core/base/time_grid.h"

#include <functional>

namespace covaria::delays {

/// The past of a design's columns. A column's series is built when it is asked for, so that a search holds
/// only a few at a time.
struct History {
    std::function<Vector(Index)> seriesOf;
    std::vector<TimePoint> timePoints;  ///< Of the design's rows.
    Index reach = 0;                    ///< The longest delay to try.

    History of(const Indices& rows) const;
    /// From a value for each of the rows. A step without a row keeps the value before it.
    Vector seriesFrom(const Vector& values) const;
    /// The series less its median, and levelled off at wild values, so that no spike decides.
    Vector winsorizedSeries(Index column) const;
};

}  // namespace covaria::delays
