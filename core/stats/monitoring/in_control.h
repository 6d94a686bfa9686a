#pragma once

#include "core/base/matrix.h"

namespace covaria::monitoring {

/// The long-run variance of a series, as its standard deviation and its autocorrelation time.
struct LongRunVariance {
    double deviation = 1;
    double autocorrelationTime = 1;

    /// Of the mean of so many consecutive rows.
    double varianceOfMean(double rows) const {
        return deviation * deviation / (1 + (rows - 1) / autocorrelationTime);
    }
};

/// How a series behaves while nothing changes.
struct InControlModel {
    LongRunVariance level;
    double observations = 1e6;  ///< The effective sample size that it was learned from.
    double jumpLimit = 6;       ///< No mean of two rows differs so much from that of the two before.
    double step = 0;            ///< The root mean square change from row to row; 0 if it never changes.
    double usualRoughness = 0;
    LongRunVariance roughness;

    /// Neither has gaps. The second is for a series that may hold changes: it takes the median of some
    /// stretches.
    static InControlModel of(const Vector& values);
    static InControlModel despiteChangesOf(const Vector& values);

    /// For each row, the centred logarithm of its squared change since the last, which a spike hardly moves.
    Vector roughnessOf(const Vector& values) const;
};

/// By how much a mean roughness multiplies the variance, if it is above 0.
double varianceFactorAt(double roughness);

/// The mean of the two values from `place` on, less that of the two before.
inline double jumpAt(const Vector& values, Index place) {
    return (values[place] + values[place + 1] - values[place - 1] - values[place - 2]) / 2;
}

/// A series without its gaps, and where each value stood.
struct Observed {
    explicit Observed(std::span<const double> series);

    /// Of the value at a place, or one past the series.
    Index rowAt(Index place) const { return place < std::ssize(rows) ? rows[place] : length; }

    Vector values;
    Indices rows;
    Index length;
};

/// A run of equal values is a freeze from this length on. It is infinite for a column that is meant to hold.
double freezingLengthOf(const Vector& values);

}  // namespace covaria::monitoring
