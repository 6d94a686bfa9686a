#include "core/model/suggestion.h"

#include "core/model/sampled_search.h"

#include <algorithm>
#include <functional>

namespace covaria::model {
namespace {

class ChangeSearch {
public:
    /// `feasible` is null if only the bounds bind.
    ChangeSearch(const Profiler& profiler, const OperatingPoint& start, const Goal& goal,
                 const std::vector<FactorBounds>& bounds, const FeasibleRegion* feasible)
        : profiler_(profiler), start_(start), goal_(goal), bounds_(bounds),
          sampling_(
              profiler, start, bounds, feasible,
              {[this](const Matrix& values) -> Vector {
                   return predictionsAt(profiler_.designRows(values, start_)).unaryExpr([this](double one) {
                       return goal_.cost(one);
                   });
               },
               goal.canBeMet() ? 0 : -infinity}) {}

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
        return sampling_.best(
            isAllowed(seed) && sampling_.cost(seed) < sampling_.cost(start_.values) ? seed : start_.values,
            context);
    }

private:
    Matrix designAt(const Vector& values) const { return profiler_.designRows(values.transpose(), start_); }
    Vector predictionsAt(const Matrix& x) const { return profiler_.predictionsAt(x, start_); }

    bool isAllowed(const Vector& values) const { return sampling_.isAllowed(values); }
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

    const Profiler& profiler_;
    const OperatingPoint& start_;
    Goal goal_;
    const std::vector<FactorBounds>& bounds_;
    SampledSearch sampling_;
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

std::vector<FactorBounds> boundsWithin(Territory territory, const Profiler& profiler,
                                       const OperatingPoint& point, std::vector<FactorBounds> bounds) {
    for (FactorBounds& range : bounds) {
        const Factor& factor = profiler.factors()[range.factor];
        const double value = point.values[range.factor];
        if (territory == Territory::Known) {
            range.low = std::clamp(factor.low, range.low, value);
            range.high = std::clamp(factor.high, value, range.high);
        }
    }
    return bounds;
}

Suggestion suggestChange(const Profiler& profiler, const OperatingPoint& start, const Goal& goal,
                         std::vector<FactorBounds> bounds, Territory territory, const RunContext& context) {
    require(!bounds.empty(), "a suggestion needs a column to move");
    OperatingPoint point = withinBounds(start, bounds);
    bounds = boundsWithin(territory, profiler, point, std::move(bounds));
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
