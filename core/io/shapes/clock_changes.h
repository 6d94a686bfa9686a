#pragma once

#include "core/base/types.h"

namespace covaria::io {

/// Local stamps pass twice through an hour when the clocks go back. This finds such hours in each tag's rows,
/// given in the file's order, and moves the second pass and all that follows an hour on. Returns where each
/// second pass starts, among the moved times.
std::vector<double> unfoldRepeatedHours(std::vector<double>& times, const std::vector<Indices>& rowsOfTags);

/// The start of each such hour, as the clock showed it.
std::vector<double> repeatedHoursOf(std::vector<double> times, const std::vector<Indices>& rowsOfTags);

/// A moved time as the clock showed it.
double onTheClock(double time, const std::vector<double>& secondPasses);

}  // namespace covaria::io
