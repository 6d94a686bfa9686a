#pragma once

#include "core/base/matrix.h"

#include <functional>

namespace covaria::missing {

/// Some missing cells of one row, given its observed cells. Cells of different groups are independent.
struct Conditional {
    Indices columns;
    Vector mean;
    Matrix covariance;
};

using ConditionalSink = std::function<void(Index row, const Conditional&)>;

/// The rows from `first` up to, and not including, `last`.
struct RowRange {
    Index first = 0;
    Index last = 0;
};

}  // namespace covaria::missing
