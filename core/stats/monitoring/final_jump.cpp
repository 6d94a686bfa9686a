#include "core/stats/monitoring/final_jump.h"

#include "core/stats/drivers/calibration.h"
#include "core/stats/monitoring/segments.h"

#include <algorithm>
#include <cmath>

namespace covaria::monitoring {
namespace {

/// Fewer rows do not show how the series usually jumps.
constexpr Index fewestRowsOfOwnJumps = 60;
constexpr Index longestWindow = 20;
/// The largest one in so many jumps, and at least the next number, show the tail of them all.
constexpr Index jumpsPerTailJump = 50;
constexpr Index fewestTailJumps = 10;
/// Of the rate of false changes. The last rows are one place among all where a change may begin.
constexpr double shareOfLevel = 0.2;
/// Of the jump limit, which is that of a mean of two rows against two others.
constexpr double leastShareOfJumpLimit = 0.7;

/// The size that chance exceeds with that probability, if the tail is Pareto's (Hill 1975; Weissman 1978).
/// That holds for a series with spikes too.
double extremeQuantile(Eigen::ArrayXd sizes, double probability) {
    const Index tail = std::max(sizes.size() / jumpsPerTailJump, fewestTailJumps);
    std::nth_element(sizes.begin(), sizes.begin() + tail, sizes.end(), std::greater());
    const double share = static_cast<double>(tail) / static_cast<double>(sizes.size());
    return sizes[tail] > 0
               ? sizes[tail] * std::pow(share / probability, (sizes.head(tail) / sizes[tail]).log().mean())
               : 0;
}

/// Of the last `rows`, against the mean of the `window` before them.
FinalJump againstOwnJumps(const Segments& sums, Index count, Index rows, Index window, double level) {
    const auto jumpAt = [&](Index place) {
        return std::abs(sums.mean(place, place + rows) - sums.mean(place - window, place));
    };
    const Eigen::ArrayXd earlier = Eigen::ArrayXd::NullaryExpr(count - window - 2 * shortestLevel,
                                                               [&](Index k) { return jumpAt(window + k); });

    const Index onset = count - rows;
    const double bar = std::max({extremeQuantile(earlier, level), earlier.maxCoeff(), 1e-9});
    return {
        {onset - window, onset, onset, count, sums.mean(onset - window, onset), sums.mean(onset, count), 2},
        jumpAt(onset) / bar};
}

/// Likewise, against the reference that came before the series. The rows between the two must have been
/// ordinary.
FinalJump againstReference(const Segments& sums, Index count, Index rows, const ShiftSearch& search,
                           double level) {
    const double critical =
        drivers::studentOfZ(drivers::criticalZ(level), std::max(search.observations, 8.0));
    const Index onset = count - rows;
    const Shift shift{0,
                      onset,
                      onset,
                      count,
                      onset > 0 ? sums.mean(std::max<Index>(onset - shortestLevel, 0), onset) : 0,
                      sums.mean(onset, count),
                      2};
    const double bar =
        std::max(critical * search.longRun.deviation,
                 std::isfinite(search.jumpLimit) ? leastShareOfJumpLimit * search.jumpLimit : 0);
    return {shift, std::min(std::abs(shift.after), std::abs(shift.size())) / bar};
}

}  // namespace

FinalJump findFinalJump(const Vector& values, const ShiftSearch& search) {
    const Index count = values.size();
    const Segments sums(values, 0);
    // A slow series is best foretold by its last value, and a quick one by a long mean.
    const Index window = std::clamp<Index>(
        std::lround(longestWindow / std::pow(search.longRun.autocorrelationTime, 2)), 1, longestWindow);
    const bool hasOwnJumps = count >= fewestRowsOfOwnJumps;
    const double level = shareOfLevel * search.level / (shortestLevel - 1);
    FinalJump best;
    for (Index rows = 1; rows < shortestLevel && rows <= count && (hasOwnJumps || search.earlierRows > 0);
         ++rows) {
        const FinalJump jump = hasOwnJumps ? againstOwnJumps(sums, count, rows, window, level)
                                           : againstReference(sums, count, rows, search, level);
        const bool allMoved =
            ((values.tail(rows).array() - jump.shift.before) / jump.shift.size() > 0.5).all();
        if (allMoved && std::abs(jump.shift.size()) >= search.least &&
            jump.merit > std::min(best.merit, 1.0)) {
            best = jump;
        }
    }
    return best;
}

}  // namespace covaria::monitoring
