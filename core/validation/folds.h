#pragma once

#include "core/base/random.h"

namespace covaria {

/// The rows that each fold holds out, in rising order. Every row is in exactly one fold.
using Folds = std::vector<Indices>;

Folds randomFolds(Index rows, Index count, Random& random);

/// Consecutive rows stay together, so that a row's neighbours in time do not give it away.
Folds blockedFolds(Index rows, Index count);

/// The rows of a group, numbered from 0, stay together. There are fewer folds if there are fewer groups.
Folds groupFolds(const Indices& groupOfRow, Index count, Random& random);

}  // namespace covaria
