#include "core/stats/delays/slow_lags.h"

#include "core/base/autocorrelation.h"
#include "core/base/parallel.h"
#include "core/stats/drivers/calibration.h"

#include <algorithm>
#include <cmath>

namespace covaria::delays {
namespace {

/// With less, the residuals hold no slow effect worth having.
constexpr double leastAutocorrelationOfSlowEffect = 0.9;
/// Time constants run from a quarter of the reach to a third of the record, or to so many reaches.
constexpr double ratioOfTimeConstants = 1.5;
constexpr double mostReaches = 8;
constexpr Index longestDeadTime = 12;
/// Neighbouring shapes are much alike, so all of them give chance about as much as this many tries.
constexpr double triesOfSlowLags = 10;
/// The variance is robust to what so many stretches of time share.
constexpr Index blocksOfSlowLags = 30;

/// 0 where a stretch begins.
Vector changesWithin(const Vector& values, const std::vector<TimePoint>& timePoints) {
    return Vector::NullaryExpr(values.size(), [&](Index row) {
        return row > 0 && timePoints[row].earliest == timePoints[row - 1].earliest
                   ? values[row] - values[row - 1]
                   : 0;
    });
}

double robustZScore(const Vector& column, const Vector& response) {
    const Vector left = response - column.dot(response) / column.squaredNorm() * column;
    Vector sums = Vector::Zero(blocksOfSlowLags);
    for (Index row = 0; row < column.size(); ++row) {
        sums[row * blocksOfSlowLags / column.size()] += column[row] * left[row];
    }
    const double independent = column.norm() * left.norm() / std::sqrt(static_cast<double>(column.size()));
    return std::abs(column.dot(response)) / std::max(sums.norm(), independent);
}

}  // namespace

std::map<Index, DistributedLag> findSlowLags(const Vector& residuals, const History& history,
                                             const Indices& columns, double level,
                                             const RunContext& context) {
    const std::vector<TimePoint>& timePoints = history.timePoints;
    if (lag1Autocorrelation(spanOf(residuals), mapped(timePoints, &TimePoint::earliest)) <
        leastAutocorrelationOfSlowEffect) {
        return {};
    }
    const Vector changes = changesWithin(residuals, timePoints);
    // The product of a column's changes with those is that of the column itself with these.
    Vector weights = changes;
    weights.head(changes.size() - 1) -= changes.tail(changes.size() - 1);
    const auto reach = static_cast<double>(history.reach);
    const double longest = std::min(static_cast<double>(timePoints.back().slot - timePoints.front().slot) / 3,
                                    mostReaches * reach);
    const auto rungs = static_cast<Index>(std::log(4 * longest / reach) / std::log(ratioOfTimeConstants));

    std::vector<std::optional<DistributedLag>> found(columns.size());
    parallelFor(std::ssize(columns), [&](Index k) {
        context.throwIfCancelled();
        const Vector series = history.winsorizedSeries(columns[k]);
        double closest = 0;
        Vector best;
        for (Index rung = 0; rung <= rungs; ++rung) {
            const double timeConstant = reach / 4 * std::pow(ratioOfTimeConstants, rung);
            const Vector slowed = firstOrderLag(series, timePoints, timeConstant);
            Index dead = 0;
            lagProducts(slowed, timePoints, weights, std::min(history.reach, longestDeadTime))
                .cwiseAbs()
                .maxCoeff(&dead);
            Vector felt = changesWithin(lagged(slowed, timePoints, {dead, dead}), timePoints);
            if (const double closeness = std::abs(felt.normalized().dot(changes)); closeness > closest) {
                closest = closeness;
                best = std::move(felt);
                found[k] = {.parts = {{{dead, dead}, 1}},
                            .timeConstant = timeConstant,
                            .level = level / triesOfSlowLags,
                            .gain = best.dot(changes) / best.squaredNorm()};
            }
        }
        if (closest == 0 || robustZScore(best, changes) < drivers::criticalZ(level / triesOfSlowLags)) {
            found[k].reset();
        }
    });
    std::map<Index, DistributedLag> lags;
    for (Index k = 0; k < std::ssize(columns); ++k) {
        if (const std::optional<DistributedLag>& own = found[k]) {
            lags[columns[k]] = *own;
        }
    }
    return lags;
}

}  // namespace covaria::delays
