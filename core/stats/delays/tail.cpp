#include "core/stats/delays/tail.h"

#include <algorithm>

namespace covaria::delays {
namespace {

/// What each further number in a distributed lag must gain, as a squared z-score.
constexpr double pricePerNumber = 4;
constexpr int mostClimbs = 40;
/// In reaches of the search. A lag shows its time constant well before it has settled.
constexpr double longestTimeConstant = 2;

class TailSearch {
public:
    TailSearch(const drivers::Adjusted& without, const Vector& now, const Vector& series,
               const History& history)
        : without_(without), now_(now), series_(series), history_(history) {}

    DistributedLag improve(const DistributedLag& lags) {
        const Attempt given = attempt(lags);
        noise_ = without_.noiseVarianceAfter(given.gain);
        // No straight line shows such an effect, so none can time it.
        if (given.gain < 4 * fallAtEnds * noise_) {
            return lags;
        }
        const Attempt lagging = climbFrom(lags.delay());
        Attempt best = scoreOf(lagging) > scoreOf(given) ? lagging : given;
        double margin = best.lags.relativeMargin * std::abs(best.effect);
        for (const auto& [shape, other] : tried_) {
            if (const double fall = std::max(best.gain - other.gain, 0.0) / noise_; fall < fallAtEnds) {
                margin = std::max(margin, std::abs(other.effect - best.effect) +
                                              std::abs(other.effect) *
                                                  std::sqrt((fallAtEnds - fall) * noise_ / other.gain));
            }
        }
        best.lags.relativeMargin = margin / std::abs(best.effect);
        best.lags.level = lags.level;
        return best.lags;
    }

private:
    /// A span, and a time constant by its rung on a geometric ladder.
    using Form = std::pair<Lag, int>;

    struct Attempt {
        DistributedLag lags;
        double effect = 0;
        double gain = 0;
    };

    static double timeConstantAt(int rung) { return rung > 0 ? 0.4 * std::pow(1.2, rung) : 0; }

    Attempt attempt(const DistributedLag& lags) const {
        const Vector own = without_.ownPart(lags.applyTo(now_, series_, history_.timePoints));
        const double score = own.dot(without_.residuals());
        const double effect = score / std::max(own.squaredNorm(), 1e-300);
        return {lags, effect, effect * score};
    }

    double scoreOf(const Attempt& made) const {
        double numbers = made.lags.timeConstant > 0 ? 1 : 0;
        for (const DistributedLag::Part& part : made.lags.parts) {
            numbers += part.lag.width() > 1 ? 3 : 2;
        }
        return made.gain / noise_ - pricePerNumber * numbers;
    }

    double scoreOf(const Form& shape) {
        const auto& [lag, rung] = shape;
        if (lag.from < 0 || lag.to < lag.from || rung < 0 || lag.to > history_.reach ||
            timeConstantAt(rung) > longestTimeConstant * static_cast<double>(history_.reach)) {
            return -infinity;
        }
        if (!tried_.contains(shape)) {
            tried_[shape] = attempt({.parts = {{lag, 1}}, .timeConstant = timeConstantAt(rung)});
        }
        return scoreOf(tried_[shape]);
    }

    Attempt climbFrom(const Delay& delay) {
        const auto bestOf = [&](const std::vector<Form>& shapes) {
            return std::ranges::max(shapes, {}, [&](const Form& shape) { return scoreOf(shape); });
        };
        std::vector<Form> starts{{{delay.earliest, delay.latest}, 0}, {{0, 0}, 0}};
        for (int rung = 0;
             timeConstantAt(rung) <= static_cast<double>(2 * (delay.latest - delay.earliest) + 2);
             rung += 4) {
            starts.push_back({{delay.earliest, delay.earliest}, rung});
        }
        Form best = bestOf(starts);
        for (int climb = 0; climb < mostClimbs; ++climb) {
            const auto [from, to] = best.first;
            const int rung = best.second;
            const Form next = bestOf({best,
                                      {{from - 1, to - 1}, rung},
                                      {{from + 1, to + 1}, rung},
                                      {{from - 1, to}, rung},
                                      {{from + 1, to}, rung},
                                      {{from, to + 1}, rung},
                                      {{from, to - 1}, rung},
                                      {{from, to}, rung + 1},
                                      {{from, to}, rung + 2},
                                      {{from, to}, rung - 1},
                                      {{from, to}, rung - 2}});
            if (std::exchange(best, next) == next) {
                break;
            }
        }
        return tried_[best];
    }

    const drivers::Adjusted& without_;
    const Vector& now_;
    const Vector& series_;
    const History& history_;
    double noise_ = 1;
    std::map<Form, Attempt> tried_;
};

}  // namespace

DistributedLag withTail(const DistributedLag& lags, const drivers::Adjusted& without, const Vector& now,
                        const Vector& series, const History& history) {
    return lags.transient ? lags : TailSearch(without, now, series, history).improve(lags);
}

}  // namespace covaria::delays
