#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"
#include "core/data/table.h"

namespace covaria::test {

/// Independent columns of variance 1, whose neighbouring rows correlate by `autocorrelation`.
Matrix slowColumns(Index rows, Index columns, double autocorrelation, Random& random);

/// The same values that many rows later. The first stands for those before it.
Vector later(const Vector& values, Index rows);

/// A lot for each row, at random.
Indices scatteredLots(Index rows, Index count, Random& random);

/// Adds the column "Time", with a row every ten minutes.
Table stamped(Table table);

}  // namespace covaria::test
