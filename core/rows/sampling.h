#pragma once

#include "core/data/sampling_interval.h"
#include "core/rows/stops.h"

/// From a table's stamps to the equal steps in which delays are counted.
namespace covaria::rows {

/// The timeline is ordered.
SamplingInterval samplingIntervalOf(const Table& table, const Timeline& timeline);

/// For each place in the order. A stop is a break, and so is a step far beyond the sampling interval.
Indices stretchesAtInterval(const Timeline& timeline, const std::vector<Stop>& stops,
                            const SamplingInterval& sampling);

/// The seconds in a unit such as "min" or "hours"; missing if it is none.
double secondsIn(const QString& unit);

/// The seconds in one unit of these stamps; missing if that is not known.
double secondsInStamps(const Column& stamps);

/// A length of time as it is typed: "90min", "1,5 h", or a bare number.
struct TypedTime {
    double number = 0;
    double seconds = missingValue;  ///< In its unit, if it has one.
};

std::optional<TypedTime> readTypedTime(const QString& text);

}  // namespace covaria::rows
