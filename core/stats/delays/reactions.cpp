#include "core/stats/delays/reactions.h"

#include "core/base/autocorrelation.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stats/delays/cycles.h"
#include "core/stats/drivers/calibration.h"

#include <algorithm>

namespace covaria::delays {
namespace {

/// Below this correlation, a reaction is not worth a word.
constexpr double weakestCorrelation = 0.1;
constexpr double strongCorrelation = 0.3;
/// A lesser peak that comes later than this is an echo of the main one, a cycle on.
constexpr Index promptSteps = 5;

/// What its own past does not foretell of each value, with no outlier beyond four deviations.
Vector innovationsOf(const Vector& values, const Indices& stretches) {
    const Vector innovations =
        Autoregression(values, stretches).innovations(values.array() - values.mean(), stretches);
    const double limit = 4 * columnScales(innovations).deviations[0];
    return innovations.array().max(-limit).min(limit);
}

struct CrossCorrelation {
    Index steps = 0;
    double correlation = 0;  ///< Without its sign.
    double zScore = 0;       ///< It holds for heavy tails too.
    double prominence = 0;   ///< As a z-score among those at all other delays, which a shared cycle raises.
};

CrossCorrelation crossCorrelationAt(Index steps, const Vector& series,
                                    const std::vector<TimePoint>& timePoints, const Vector& response) {
    const Vector values = lagged(series, timePoints, {steps, steps});
    const Vector products = values.cwiseProduct(response);
    const double sum = std::abs(products.sum());
    return sum > 0 ? CrossCorrelation{steps, sum / (values.norm() * response.norm()), sum / products.norm()}
                   : CrossCorrelation();
}

CrossCorrelation peakCrossCorrelation(const Vector& series, const std::vector<TimePoint>& timePoints,
                                      const Vector& response, Index reach) {
    Index best = 0;
    const Vector sizes = lagProducts(series, timePoints, response, reach).tail(reach).cwiseAbs();
    const double highest = sizes.maxCoeff(&best);
    CrossCorrelation peak = crossCorrelationAt(best + 1, series, timePoints, response);
    peak.prominence =
        reach < 10 ? infinity : highest * normalQuantile(0.75) / quantile(toStdVector(sizes), 0.5);
    return peak;
}

/// A label for each slot. One outside the rows' stretches is a stretch of its own.
Indices stretchesOfSlots(const std::vector<TimePoint>& timePoints, Index slotCount) {
    Indices labels = firstIndices(slotCount);
    for (const TimePoint& timePoint : timePoints) {
        if (labels[timePoint.latest] != timePoint.earliest) {
            std::fill(labels.begin() + timePoint.earliest + 1, labels.begin() + timePoint.latest + 1,
                      timePoint.earliest);
        }
    }
    return labels;
}

}  // namespace

std::vector<Reaction> findReactions(const History& history, Index columns, const Vector& y,
                                    const Indices& stretches, double level, const RunContext& context) {
    const Vector response = findCycles(innovationsOf(y, stretches), history.timePoints, context).left;
    const Index slotCount = history.seriesOf(0).size();
    const Indices labels = stretchesOfSlots(history.timePoints, slotCount);
    std::vector<TimePoint> mirrored = history.timePoints;
    for (TimePoint& timePoint : mirrored) {
        timePoint = {slotCount - 1 - timePoint.slot, slotCount - 1 - timePoint.latest,
                     slotCount - 1 - timePoint.earliest};
    }
    const double needed = drivers::criticalZ(level / static_cast<double>(history.reach));
    std::vector<Reaction> reactions(columns);
    parallelFor(columns, [&](Index j) {
        Vector series = innovationsOf(history.winsorizedSeries(j), labels);
        // The ends of a stretch stand for all beyond them, of which nothing is known.
        for (const TimePoint& timePoint : history.timePoints) {
            series[timePoint.earliest] = series[timePoint.latest] = 0;
        }
        const CrossCorrelation after =
            peakCrossCorrelation(series.reverse(), mirrored, response, history.reach);
        if (std::min(after.zScore, after.prominence) > needed && after.correlation > weakestCorrelation) {
            const double alternative = std::max(
                crossCorrelationAt(0, series, history.timePoints, response).correlation,
                peakCrossCorrelation(series, history.timePoints, response, history.reach).correlation);
            if (after.correlation > alternative || after.steps <= promptSteps) {
                reactions[j] = {after.steps, after.correlation > alternative,
                                after.correlation > strongCorrelation};
            }
        }
        context.advance(1 / static_cast<double>(columns));
    });
    return reactions;
}

}  // namespace covaria::delays
