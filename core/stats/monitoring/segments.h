#pragma once

#include "core/base/matrix.h"

namespace covaria::monitoring {

/// Least-squares fits of steps and ramps to any stretch of a series, from its running sums.
class Segments {
public:
    /// Flat until `from`, straight until `to`, and then flat again.
    struct Ramp {
        Index from = 0;
        Index to = 0;
        double before = 0;
        double after = 0;
        double gain = 0;  ///< In the sum of squares, over a constant.
    };

    /// `earlierRows` with a value of 0 belong to any stretch that begins at 0.
    Segments(const Vector& values, double earlierRows);

    double rowsBefore(Index begin, Index cut) const {
        return static_cast<double>(cut - begin) + (begin == 0 ? earlierRows_ : 0);
    }
    double meanBefore(Index begin, Index cut) const {
        return (sums_[cut] - sums_[begin]) / rowsBefore(begin, cut);
    }
    double mean(Index begin, Index end) const {
        return (sums_[end] - sums_[begin]) / static_cast<double>(end - begin);
    }
    double gainOfStep(Index begin, Index cut, Index end) const;

    /// The best of the cuts from `first` to `last` in that stride.
    Index bestCut(Index begin, Index end, Index first, Index last, Index stride = 1) const;
    /// Without the earlier rows.
    Ramp bestRamp(Index begin, Index end) const;

private:
    Ramp rampOf(Index begin, Index from, Index to, Index end) const;

    double earlierRows_;
    std::vector<double> sums_;
    std::vector<double> moments_;  ///< Of each value times its place.
};

}  // namespace covaria::monitoring
