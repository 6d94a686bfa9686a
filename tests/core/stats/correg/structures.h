#pragma once

#include "core/stats/correg/structure.h"

namespace covaria::test {

/// Every structure that obeys the uncrossing rule.
std::vector<Structure> allStructures(Index d);

}  // namespace covaria::test
