#pragma once

#include "core/data/table.h"

namespace covaria::simulation {

/// The laboratory's samples of a polymer, and the log of the reactor that made it.
Table polymerSamples();
Table polymerLog();

}  // namespace covaria::simulation
