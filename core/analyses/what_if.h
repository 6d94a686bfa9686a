#pragma once

#include "core/model/suggestion.h"
#include "core/options/options.h"

namespace covaria {

/// From the settings of the analysis what-if. Both throw a UsageError or a DataError that names the faulty
/// line.
Situation situationOf(const Profiler& profiler, const Settings& settings);
std::vector<Leeway> leewaysOf(const Profiler& profiler, const Settings& settings);

/// The lines of the settings "set" and "move".
QStringList situationLines(const Profiler& profiler, const Situation& situation);
QString leewayLine(const Profiler& profiler, const Leeway& leeway);

}  // namespace covaria
