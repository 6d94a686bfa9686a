#pragma once

#include "core/stats/correg/structure.h"

namespace covaria::test {

/// Every structure that obeys the uncrossing rule.
std::vector<correg::Structure> allStructures(Index d);

}  // namespace covaria::test
