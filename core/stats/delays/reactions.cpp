#include "core/stats/delays/reactions.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/row_memory.h"
#include "core/base/statistics.h"
#include "core/stats/delays/cycles.h"
#include "core/stats/drivers/calibration.h"

#include <algorithm>

namespace covaria {
namespace {

/// Below this correlation, a tie is not worth a word.
constexpr double weakestTie = 0.1;
constexpr double strongTie = 0.3;
/// A lesser tie that comes later than this is an echo of the main one, a cycle on.
constexpr Index promptSteps = 5;

/// What its own past does not foretell of each value, with no outlier beyond four deviations.
Vector noveltiesOf(const Vector& values, const Indices& stretches) {
    const Vector novelties =
        Autoregression(values, stretches).innovations(values.array() - values.mean(), stretches);
    const double limit = 4 * columnScales(novelties).deviations[0];
    return novelties.array().max(-limit).min(limit);
}

struct Tie {
    Index steps = 0;
    double correlation = 0;  ///< Without its sign.
    double deviate = 0;      ///< It holds for heavy tails too.
    double prominence = 0;  ///< As a deviate among the ties at all other delays, which a shared cycle raises.
};

Tie tieAt(Index steps, const Vector& series, const std::vector<Moment>& moments, const Vector& response) {
    const Vector values = lagged(series, moments, {steps, steps});
    const Vector products = values.cwiseProduct(response);
    const double sum = std::abs(products.sum());
    return sum > 0 ? Tie{steps, sum / (values.norm() * response.norm()), sum / products.norm()} : Tie();
}

Tie closestTie(const Vector& series, const std::vector<Moment>& moments, const Vector& response,
               Index reach) {
    Index best = 0;
    const Vector sizes = lagProducts(series, moments, response, reach).tail(reach).cwiseAbs();
    const double highest = sizes.maxCoeff(&best);
    Tie tie = tieAt(best + 1, series, moments, response);
    tie.prominence =
        reach < 10 ? infinity : highest * normalQuantile(0.75) / quantile(toStdVector(sizes), 0.5);
    return tie;
}

/// A label for each slot. One outside the rows' stretches is a stretch of its own.
Indices stretchesOfSlots(const std::vector<Moment>& moments, Index slots) {
    Indices labels = firstIndices(slots);
    for (const Moment& moment : moments) {
        if (labels[moment.latest] != moment.earliest) {
            std::fill(labels.begin() + moment.earliest + 1, labels.begin() + moment.latest + 1,
                      moment.earliest);
        }
    }
    return labels;
}

}  // namespace

std::vector<Reaction> findReactions(const History& history, Index columns, const Vector& y,
                                    const Indices& stretches, double level, const RunContext& context) {
    const Vector response = findCycles(noveltiesOf(y, stretches), history.moments, context).left;
    const Index slots = history.seriesOf(0).size();
    const Indices labels = stretchesOfSlots(history.moments, slots);
    std::vector<Moment> mirrored = history.moments;
    for (Moment& moment : mirrored) {
        moment = {slots - 1 - moment.slot, slots - 1 - moment.latest, slots - 1 - moment.earliest};
    }
    const double needed = deviateAt(level / static_cast<double>(history.reach));
    std::vector<Reaction> reactions(columns);
    parallelFor(columns, [&](Index j) {
        Vector series = noveltiesOf(history.tamedSeriesOf(j), labels);
        // The ends of a stretch stand for all beyond them, of which nothing is known.
        for (const Moment& moment : history.moments) {
            series[moment.earliest] = series[moment.latest] = 0;
        }
        const Tie after = closestTie(series.reverse(), mirrored, response, history.reach);
        if (std::min(after.deviate, after.prominence) > needed && after.correlation > weakestTie) {
            const double rival =
                std::max(tieAt(0, series, history.moments, response).correlation,
                         closestTie(series, history.moments, response, history.reach).correlation);
            if (after.correlation > rival || after.steps <= promptSteps) {
                reactions[j] = {after.steps, after.correlation > rival, after.correlation > strongTie};
            }
        }
        context.advance(1 / static_cast<double>(columns));
    });
    return reactions;
}

}  // namespace covaria
