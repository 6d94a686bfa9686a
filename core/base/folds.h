#pragma once

#include "core/base/random.h"

namespace covaria {

/// The rows that each fold holds out, in rising order. The functions below put every row in exactly one.
using Folds = std::vector<Indices>;

Folds randomFolds(Index rows, Index count, Random& random);

/// Consecutive rows stay together, so that a row's neighbours in time do not give it away.
Folds blockedFolds(Index rows, Index count);

/// The rows of a group, numbered from 0, stay together. There are fewer folds if there are fewer groups.
Folds groupFolds(const Indices& groupOfRow, Index count, Random& random);

/// Those of 0 .. count - 1 that are not in a rising list, such as a fold.
Indices indicesOutside(const Indices& listed, Index count);

/// At most `most` of the rows, evenly spread over them all.
Indices spreadRows(Index rows, Index most);

/// How rows go into folds: at random, unless they resemble their neighbours or the rest of their lot.
struct FoldScheme {
    bool blocked = false;
    Indices lots;  ///< Of each row, if a lot must stay together. Blocks end where a lot does.

    FoldScheme of(const Indices& rows) const;
};

/// There is at most a fold per row.
Folds foldsFor(Index rows, Index count, const FoldScheme& scheme, Random random);

}  // namespace covaria
