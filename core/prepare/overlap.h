#pragma once

#include "core/data/table.h"

namespace covaria::prepare {

/// In a table of several files, whose last column names each row's: drops the rows that an earlier file has
/// already, and warns of them. Without stamps it only warns, since equal rows may then be real repeats.
void countOverlapOnce(Table& table);

}  // namespace covaria::prepare
