#pragma once

#include <cstddef>
#include <limits>
#include <vector>

namespace covaria {

using Index = std::ptrdiff_t;
using Indices = std::vector<Index>;

/// A gap in the data, or a figure that does not exist.
inline constexpr double missingValue = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// 0, 1, ..., count - 1.
inline Indices firstIndices(Index count) {
    Indices indices(count);
    for (Index i = 0; i < count; ++i) {
        indices[i] = i;
    }
    return indices;
}

}  // namespace covaria
