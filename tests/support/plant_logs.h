#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"
#include "core/data/table.h"

namespace covaria::test {

/// Independent columns of variance 1, whose neighbouring rows correlate by `memory`.
Matrix slowColumns(Index rows, Index columns, double memory, Random& random);

/// A lot for each row, at random.
Indices scatteredLots(Index rows, Index count, Random& random);

/// Adds the column "Time", with a row every ten minutes.
Table stamped(Table table);

}  // namespace covaria::test
