#pragma once

#include "core/base/matrix.h"

#include <optional>

/// Whether one series of values falls into two groups.
namespace covaria::roles {

/// The cut that leaves the most variance between its two sides (Otsu 1979).
struct TwoMeans {
    double cut = 0;
    double share = 0;  ///< Of the variance. A normal law gives 0.64.
};

TwoMeans twoMeansOf(const Vector& values, Index fewestOnASide);

/// A stretch that holds far fewer values than one as wide on each side of it, which no law with one mode has.
struct Valley {
    double cut = 0;
    double zScore = 0;  ///< Were the values independent.
};

std::optional<Valley> deepestValley(const Vector& values, Index fewestOnASide);

}  // namespace covaria::roles
