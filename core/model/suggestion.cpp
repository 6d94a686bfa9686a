#include "core/model/suggestion.h"

#include "core/model/operating_region.h"

#include <algorithm>
#include <functional>

namespace covaria::model {
namespace {

/// Where a suggestion may go. It need not be more ordinary than its start.
class FeasibleRegion {
public:
    FeasibleRegion(const Profiler& profiler, const OperatingPoint& start)
        : domain_(profiler.domain()), region_(profiler, start),
          watched_(firstIndices(profiler.model().terms.present())) {
        const Vector x = profiler.designRows(start);
        std::ranges::copy_if(profiler.model().fit.columnsUsed(), std::back_inserter(watched_),
                             [&](Index j) { return j >= profiler.model().terms.present(); });
        const Vector rounding = 1e-9 * domain_.deviations;
        low_ = domain_.low.cwiseMin(x) - rounding;
        high_ = domain_.high.cwiseMax(x) + rounding;
        broken_ = domain_.brokenBy(x);
        noveltyScore_ = std::max(1.0, region_.noveltyScore(x));
    }

    bool holds(const Vector& x) const {
        return std::ranges::all_of(watched_, [&](Index j) { return low_[j] <= x[j] && x[j] <= high_[j]; }) &&
               region_.noveltyScore(x) <= noveltyScore_ &&
               std::ranges::includes(broken_, domain_.brokenBy(x));
    }

private:
    const validation::ApplicabilityDomain& domain_;
    OperatingRegion region_;
    Indices watched_;
    Vector low_;
    Vector high_;
    Indices broken_;
    double noveltyScore_ = 1;
};

class ChangeSearch {
public:
    /// `feasible` is null if only the bounds bind.
    ChangeSearch(const Profiler& profiler, const OperatingPoint& start, const Goal& goal,
                 const std::vector<FactorBounds>& bounds, const FeasibleRegion* feasible)
        : profiler_(profiler), start_(start), goal_(goal), bounds_(bounds), feasible_(feasible) {}

    double prediction(const Vector& values) const { return predictionsAt(designAt(values))[0]; }

    Vector best(const RunContext& context) const {
        if (bounds_.empty()) {
            return start_.values;
        }
        const Path path = alongTheSlopes();
        const bool rises = prediction(start_.values) < goal_.low;
        const auto arrives = [&](const Vector& values) {
            return rises ? prediction(values) >= goal_.low : prediction(values) <= goal_.high;
        };
        const double arrival = firstWhere(path, arrives);
        if (profiler_.isStraight() && isAllowed(path(arrival))) {
            return path(arrival);
        }
        const Path back = [&](double position) { return path(arrival * (1 - position)); };
        const Vector seed = back(firstWhere(back, [&](const Vector& values) { return isAllowed(values); }));
        return withoutIdleMoves(
            bySampling(isAllowed(seed) && cost(seed) < cost(start_.values) ? seed : start_.values, context));
    }

private:
    using Path = std::function<Vector(double)>;  ///< From 0 to 1.

    Matrix designAt(const Vector& values) const { return profiler_.designRows(values.transpose(), start_); }
    Vector predictionsAt(const Matrix& x) const { return profiler_.predictionsAt(x, start_); }
    double cost(const Vector& values) const { return goal_.cost(prediction(values)); }
    bool isAllowed(const Vector& values) const {
        return feasible_ == nullptr || feasible_->holds(designAt(values).row(0));
    }
    double deviation(const FactorBounds& range) const { return profiler_.factors()[range.factor].deviation; }

    /// Each factor moves in proportion to its slope times its variance, until it meets its bound.
    Path alongTheSlopes() const {
        const auto count = std::ssize(bounds_);
        Matrix nudged = start_.values.transpose().replicate(2 * count, 1);
        for (Index k = 0; k < count; ++k) {
            nudged(k, bounds_[k].factor) += deviation(bounds_[k]) / 2;
            nudged(count + k, bounds_[k].factor) -= deviation(bounds_[k]) / 2;
        }
        const Matrix x = profiler_.designRows(nudged, start_);
        const Vector linear =
            profiler_.levers() ? predictionsAt(x) : profiler_.model().fit.linearPredictor(x);
        const Vector slopes =
            (linear.head(count) - linear.tail(count)) * (prediction(start_.values) < goal_.low ? 1 : -1);
        return [this, slopes](double position) {
            const double pull = position / (1 - position + 1e-12) / std::max(slopes.norm(), 1e-300);
            Vector values = start_.values;
            for (Index k = 0; k < slopes.size(); ++k) {
                const FactorBounds& range = bounds_[k];
                values[range.factor] = std::clamp(values[range.factor] + pull * slopes[k] * deviation(range),
                                                  range.low, range.high);
            }
            return values;
        };
    }

    /// The best of many random changes.
    Vector bySampling(Vector best, const RunContext& context) const {
        constexpr int rounds = 200;
        constexpr std::array shares{1.0, 1.0, 0.2, 0.03};
        Random random(1);
        std::pair score(cost(best), distance(best));
        // Predicting forty rows takes little longer than predicting one.
        Matrix trials(40, best.size());
        for (int round = 0; round < rounds; ++round) {
            context.advance(1.0 / rounds);
            // Once the goal is met, only a smaller change can do better.
            const double reach = goal_.isMetBy(prediction(best)) ? std::sqrt(score.second) : infinity;
            for (Index k = 0; k < trials.rows(); ++k) {
                trials.row(k) = k % 4 == 0
                                    ? mutated(start_.values, reach * random.uniform(0.05, 1), 1, random)
                                    : mutated(best, reach, shares[k % 4], random);
            }
            const Matrix x = profiler_.designRows(trials, start_);
            const Vector predictions = predictionsAt(x);
            for (Index k = 0; k < trials.rows(); ++k) {
                if (const std::pair tried(goal_.cost(predictions[k]), distance(trials.row(k)));
                    tried < score && (feasible_ == nullptr || feasible_->holds(x.row(k)))) {
                    score = tried;
                    best = trials.row(k);
                }
            }
        }
        return best;
    }

    /// Takes each move back as far as that costs nothing, and wholly if it brings under a hundredth of the
    /// gain.
    Vector withoutIdleMoves(Vector best) const {
        const double slack = goal_.isMetBy(prediction(best)) ? 0 : (cost(start_.values) - cost(best)) / 100;
        for (const FactorBounds& range : bounds_) {
            const Path path = [&](double position) {
                Vector values = best;
                values[range.factor] = std::lerp(start_.values[range.factor], best[range.factor], position);
                return values;
            };
            const auto costsAtMost = [this](double most) {
                return
                    [this, most](const Vector& values) { return cost(values) <= most && isAllowed(values); };
            };
            best = path(costsAtMost(cost(best) + slack)(path(0)) ? 0
                                                                 : firstWhere(path, costsAtMost(cost(best))));
        }
        return best;
    }

    /// Up to three factors go a `share` of the way to a random value within `reach` deviations of the start.
    Vector mutated(Vector values, double reach, double share, Random& random) const {
        for (Index moves = 1 + random.below(3); moves > 0; --moves) {
            const FactorBounds& range = bounds_[random.below(std::ssize(bounds_))];
            const double from = start_.values[range.factor];
            // The bounds themselves are often best.
            const double drawn = std::lerp(std::max(range.low, from - reach * deviation(range)),
                                           std::min(range.high, from + reach * deviation(range)),
                                           std::clamp(random.uniform(-0.05, 1.05), 0.0, 1.0));
            values[range.factor] = std::lerp(values[range.factor], drawn, share);
        }
        return values;
    }

    double distance(const Vector& values) const {
        double squares = 0;
        for (const FactorBounds& range : bounds_) {
            squares += std::pow((values[range.factor] - start_.values[range.factor]) / deviation(range), 2);
        }
        return squares;
    }

    /// By bisection. It is 1 if no other position will do.
    static double firstWhere(const Path& path, const std::function<bool(const Vector&)>& holds) {
        double low = 0;
        double high = holds(path(0)) ? 0 : 1;
        for (int step = 0; step < 45 && low < high; ++step) {
            const double middle = (low + high) / 2;
            (holds(path(middle)) ? high : low) = middle;
        }
        return high;
    }

    const Profiler& profiler_;
    const OperatingPoint& start_;
    Goal goal_;
    const std::vector<FactorBounds>& bounds_;
    const FeasibleRegion* feasible_;
};

/// The amounts are searched again for so many of a category's most promising levels.
constexpr Index levelsTried = 3;

Suggestion bestChange(const Profiler& profiler, OperatingPoint start, const Goal& goal,
                      const std::vector<FactorBounds>& bounds, const FeasibleRegion* feasible,
                      const RunContext& context) {
    const auto isCategory = [&](const FactorBounds& range) {
        return !profiler.factors()[range.factor].levels.isEmpty();
    };
    const std::vector<FactorBounds> amounts = without(bounds, isCategory);
    const auto searchedFrom = [&](OperatingPoint point, const RunContext& part) {
        const ChangeSearch search(profiler, point, goal, amounts, feasible);
        const Vector values = search.best(part);
        const double prediction = search.prediction(values);
        point.values = values;
        return std::pair(Suggestion{profiler.settled(point), goal.isMetBy(prediction)},
                         goal.cost(prediction));
    };
    auto [best, cost] = searchedFrom(start, context);
    for (const FactorBounds& range : without(bounds, std::not_fn(isCategory))) {
        const Index count = profiler.factors()[range.factor].levels.size();
        const Vector predictions = profiler.predictionsAt(
            profiler.designAlong(best.point, range.factor,
                                 Vector::LinSpaced(count, 0, static_cast<double>(count - 1))),
            best.point);
        Indices levels = ascendingOrder(count, [&](Index level) { return goal.cost(predictions[level]); });
        levels.resize(best.reaches ? 0 : std::min(count, levelsTried));
        OperatingPoint tried = start;
        for (const Index level : levels) {
            tried.values[range.factor] = static_cast<double>(level);
            if (const auto [other, otherCost] = searchedFrom(tried, context.part(1, 0));
                otherCost < cost &&
                (feasible == nullptr || feasible->holds(profiler.designRows(other.point)))) {
                std::tie(best, cost, start) = std::tuple(other, otherCost, tried);
            }
        }
    }
    return best;
}

/// Whether that factor's own part of the change could as well do nothing, or harm.
bool isUnsure(const Profiler& profiler, const OperatingPoint& start, const OperatingPoint& end,
              Index factor) {
    OperatingPoint unmoved = end;
    unmoved.values[factor] = start.values[factor];
    const Estimate gain = profiler.gain(unmoved, end);
    return end.values[factor] != start.values[factor] && gain.lower <= 0 && gain.upper >= 0;
}

}  // namespace

OperatingPoint withinBounds(OperatingPoint start, const std::vector<FactorBounds>& bounds) {
    for (const FactorBounds& range : bounds) {
        start.set(range.factor, std::clamp(start.values[range.factor], range.low, range.high));
    }
    return start;
}

Suggestion suggestChange(const Profiler& profiler, const OperatingPoint& start, const Goal& goal,
                         std::vector<FactorBounds> bounds, Territory territory, const RunContext& context) {
    require(!bounds.empty(), "a suggestion needs a column to move");
    OperatingPoint point = withinBounds(start, bounds);
    for (FactorBounds& range : bounds) {
        const Factor& factor = profiler.factors()[range.factor];
        const double value = point.values[range.factor];
        if (territory == Territory::Known) {
            range.low = std::clamp(factor.low, range.low, value);
            range.high = std::clamp(factor.high, value, range.high);
        }
    }
    const std::optional<FeasibleRegion> feasible =
        territory == Territory::Known ? std::make_optional<FeasibleRegion>(profiler, point) : std::nullopt;
    for (Index round = 0;; ++round) {
        Suggestion suggestion = bestChange(profiler, point, goal, bounds, feasible ? &*feasible : nullptr,
                                           context.part(round, round == 0 ? 1 : 0));
        const auto unsure = std::ranges::find_if(bounds, [&](const FactorBounds& range) {
            return profiler.levers() && isUnsure(profiler, point, suggestion.point, range.factor);
        });
        if (unsure == bounds.end()) {
            return suggestion;
        }
        bounds.erase(unsure);
    }
}

}  // namespace covaria::model
