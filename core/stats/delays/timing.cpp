#include "core/stats/delays/timing.h"

#include "core/base/moments.h"

#include <algorithm>
#include <set>

namespace covaria::delays {
namespace {

/// Narrow where the effect arrives, and wide before and after.
std::vector<Lag> spansAround(const Delay& delay, Index reach) {
    const Index end = std::min(reach, delay.latest + std::max<Index>(delay.latest / 2, 5)) + 1;
    std::set<Index> edges{0, 1, end};
    const auto cut = [&](Index from, Index to, Index pieces) {
        for (Index k = 0; k <= pieces; ++k) {
            edges.insert(std::clamp<Index>(from + k * (to - from) / pieces, 0, end));
        }
    };
    cut(0, delay.earliest - 2, 5);
    cut(delay.earliest - 2, delay.earliest, 2);
    cut(delay.earliest, delay.latest + 1, 10);
    cut(delay.latest + 1, delay.latest + 3, 2);
    cut(delay.latest + 3, end, 3);
    std::vector<Lag> spans;
    for (auto edge = edges.begin(); *edge < end; ++edge) {
        spans.push_back({*edge, *std::next(edge) - 1});
    }
    return spans;
}

}  // namespace

DelayEstimator::DelayEstimator(const Matrix& x, const Matrix& aligned, const History& history,
                               const drivers::GeneralizedMixedModel& model,
                               const drivers::Selection& selection, Index column)
    : history_(history), model_(model), fit_(selection.fit), now_(x.col(column)),
      series_(history.seriesOf(column)),
      others_(drivers::columnsOf(drivers::basisWithout(selection.basis, column), aligned)) {}

Delay DelayEstimator::delayOf(const DistributedLag& lags) const {
    const drivers::Adjusted without(fit_, others_);
    const auto gainAt = [&](Index steps) {
        const Vector own = without.ownPart(lags.shifted(steps).applyTo(now_, series_, history_.timePoints));
        return std::pow(own.normalized().dot(without.residuals()), 2);
    };
    const double best = gainAt(0);
    const double noise = without.noiseVarianceAfter(best);
    Delay delay = lags.delay();
    // An effect that no straight line shows says nothing of its neighbours either.
    if (best < 2 * fallAtEnds * noise) {
        return delay;
    }
    const auto farthest = [&](Index direction, Index room) {
        Index reached = 0;
        for (Index steps = 1; steps <= room && best - gainAt(direction * steps) < fallAtEnds * noise;
             steps += 1 + steps / 8) {
            reached = steps;
        }
        return reached;
    };
    delay.earliest -= farthest(-1, delay.earliest);
    delay.latest += farthest(1, history_.reach - delay.latest);
    return delay;
}

ImpulseResponse DelayEstimator::impulseResponseAround(const Delay& delay, const RunContext& context) const {
    const std::vector<Lag> spans = spansAround(delay, history_.reach);
    const Index first = others_.cols();
    if (2 * (first + std::ssize(spans)) > others_.rows()) {
        return {};
    }
    Matrix columns = others_;
    columns.conservativeResize(Eigen::NoChange, first + std::ssize(spans));
    const double deviation = std::max(columnScales(now_).deviations[0], 1e-300);
    for (Index k = 0; k < std::ssize(spans); ++k) {
        const Vector values = k == 0 ? now_ : lagged(series_, history_.timePoints, spans[k]);
        columns.col(first + k) = (values.array() - values.mean()) / deviation;
    }
    const drivers::MixedFit fit = model_.refit(columns, fit_, context);
    const drivers::Adjusted adjusted(fit, columns);
    const double slope = model_.family().slopes(model_.family().means(fit.linear)).mean();
    const auto effectOf = [&](Index from, Index count, double weight) {
        Vector weights = Vector::Zero(columns.cols());
        weights.segment(first + from, count).setConstant(slope * weight);
        return drivers::IntervalEstimate{weights.dot(fit.coefficients),
                                         adjusted.uncertaintyOf(weights).margin()};
    };
    ImpulseResponse impulse{spans, {}, effectOf(0, std::ssize(spans), 1)};
    for (Index k = 0; k < std::ssize(spans); ++k) {
        impulse.effects.push_back(effectOf(k, 1, 1 / static_cast<double>(spans[k].width())));
    }
    return std::isfinite(impulse.total.reach()) ? impulse : ImpulseResponse();
}

}  // namespace covaria::delays
