#pragma once

#include "core/data/table.h"

namespace covaria::simulation {

/// A simulated hot strip mill, one row per coil. "Scale defects" rises with "Soak temperature", "Silicon" and
/// "Roll wear", falls with "Descaler pressure", and depends on nothing else.
Table steelLine();

}  // namespace covaria::simulation
