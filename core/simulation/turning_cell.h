#pragma once

#include "core/data/table.h"

namespace covaria::simulation {

/// A lathe whose inserts wear, which needs time after a change of product, and which has one loose fixture.
Table turningCell();

}  // namespace covaria::simulation
