#pragma once

#include "core/options/options.h"
#include "core/stats/clere/options.h"

namespace covaria {

OptionSpecs clereOptionSpecs();

/// Throws a UsageError if the settings contradict each other. `probit` is only what the user allows.
ClereOptions clereOptionsOf(const Settings& settings);

/// The user's first effect for each of these columns, 0 where none is given; empty if none is.
Vector givenEffectsOf(const Settings& settings, const QStringList& names);

}  // namespace covaria
