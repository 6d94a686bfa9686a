#pragma once

#include "core/data/table.h"

namespace covaria::simulation {

/// A plant's log, with its habits: every column drifts, the pulp comes in lots, the steam acts late, the
/// machine stops once, and one moisture has a slipped decimal mark.
Table paperMachine();

}  // namespace covaria::simulation
