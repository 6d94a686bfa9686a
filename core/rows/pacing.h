#pragma once

#include "core/data/pace.h"
#include "core/rows/stops.h"

/// From a table's stamps to the equal steps in which delays are counted.
namespace covaria {

/// The timeline is ordered.
Pace paceOf(const Table& table, const Timeline& timeline);

/// A stop is a break, and so is a step that is long for the pace.
TimeGrid gridOf(const Timeline& timeline, const std::vector<Stop>& stops, const Pace& pace);

/// For another table, of which a model reads the columns `explaining`. It warns if the table lacks the
/// stamps, or has another step.
TimeGrid gridAtPace(const Table& table, const Indices& explaining, const Pace& pace, QStringList& warnings);

/// The seconds in a unit such as "min" or "hours"; missing if it is none.
double secondsIn(const QString& unit);

}  // namespace covaria
