#pragma once

#include "core/base/types.h"

#include <cstdint>

namespace covaria::kernels {

/// The Gibbs sweep's inner loops, in single precision, which halves the memory that each update reads.
/// They are compiled for several instruction sets, like those of core/base/kernels.h.

/// Every column's length is a multiple of this.
inline constexpr Index sweepPadding = 16;
inline constexpr Index mostSweptGroups = 32;

struct FloatColumns {
    const float* values;
    Index rows;
    Index count;

    const float* column(Index j) const { return values + j * rows; }
};

struct Sweep {
    FloatColumns x;
    const float* precisions;
    const float* curvatures;  ///< x'R⁻¹x of each column.
    float* weightedResiduals;
    const std::int32_t* order;
    Index* groupOf;
    Index* groupSizes;
    Index groups;
    Index firstGuarded;  ///< Groups from this one on keep their last column.
    const double* means;
    const double* logProportions;
};

/// Each redraws every column's group, and returns how many columns moved.

/// With a Gumbel variate for each group and visit. The largest log-probability plus that noise is a draw, so
/// that no exponential stands between one update and the next.
Index gibbsSweep(const Sweep& sweep, const float* gumbels);

/// Quicker where few columns move: it draws several at once, and keeps those up to the first that does. It
/// takes random bits for each visit, and sweepPadding more. `slopes` keeps each column's product with the
/// residuals. If nothing has changed since they were taken, they are `known`, and the columns are not even
/// read.
Index quietGibbsSweep(const Sweep& sweep, const std::uint32_t* bits, float* slopes, bool known);

/// Turns random bits into standard Gumbel variates. `size` is a multiple of sweepPadding.
void gumbelsFromBits(const std::uint32_t* bits, float* gumbels, Index size);

/// For each column, the sum of weights * column, or of weights * column².
void columnSums(const FloatColumns& x, const float* weights, float* sums);
void columnSquares(const FloatColumns& x, const float* weights, float* sums);

/// Takes factor * column from one sum, unless that is null, and adds it to another.
void transferColumn(const float* column, Index rows, double factor, double* from, double* to);

}  // namespace covaria::kernels
