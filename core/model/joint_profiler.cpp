#include "core/model/joint_profiler.h"

#include <cmath>

namespace covaria::model {

namespace {

/// Levels go by their names. For one that the other factor lacks, it is `otherwise`.
double carriedValue(const Factor& from, const Factor& to, double value, double otherwise) {
    if (from.levels == to.levels) {
        return value;
    }
    if (to.levels.isEmpty()) {
        return from.levels.value(std::lround(value)).toDouble();
    }
    const Index level = to.levels.indexOf(from.levels.isEmpty() ? QString::number(value)
                                                                : from.levels.value(std::lround(value)));
    return level < 0 ? otherwise : static_cast<double>(level);
}

/// A lever of one response is moved for its sake. To count it as idle for another, only because the data
/// could not tell, would promise too much.
Estimate withUnprovenEffects(const SavedModel& model, const OperatingPoint& point, const Vector& values,
                             const Estimate& estimate) {
    if (!model.levers) {
        return estimate;
    }
    double change = 0;
    double variance = 0;
    for (const Index f : point.chosen) {
        const std::vector<LeverModel::Link>& slopes = model.levers->unproven;
        if (const auto known = std::ranges::find(slopes, f, &LeverModel::Link::from); known != slopes.end()) {
            change += known->slope * (values[f] - point.origin[f]);
            variance += std::pow(known->error * (values[f] - point.origin[f]), 2);
        }
    }
    return shifted(model, estimate, change, std::sqrt(variance));
}

}  // namespace

JointProfiler::JointProfiler(const Profiler& controls)
    : controls_(controls), models_(membersOf(std::make_shared<SavedModel>(controls.model()))),
      members_(
          mapped(models_, [](const std::shared_ptr<const SavedModel>& model) { return Profiler(model); })) {
    for (const Profiler& member : members_) {
        places_.push_back(mapped(controls.factors(), [&](const Factor& factor) -> Index {
            const auto found = std::ranges::find(member.factors(), factor.name, &Factor::name);
            return found == member.factors().end() ? -1 : found - member.factors().begin();
        }));
    }
}

OperatingPoint JointProfiler::pointFor(Index k, const OperatingPoint& point) const {
    OperatingPoint own{members_[k].typical().values, point.linked};
    const auto carried = [&](Index f, double value) {
        return carriedValue(controls_.factors()[f], members_[k].factors()[placeIn(k, f)], value,
                            own.values[placeIn(k, f)]);
    };
    const Vector origin = controls_.originOf(point).values;
    for (const Index f : indicesWhere(origin.size(), [&](Index g) { return placeIn(k, g) >= 0; })) {
        own.values[placeIn(k, f)] = carried(f, origin[f]);
    }
    own.origin = own.values;
    for (const Index f : without(point.chosen, [&](Index g) { return placeIn(k, g) < 0; })) {
        own.set(placeIn(k, f), carried(f, point.values[f]));
    }
    return own;
}

OperatingPoint JointProfiler::pointFrom(Index k, const OperatingPoint& own, OperatingPoint point) const {
    for (const Index f : indicesWhere(point.values.size(), [&](Index g) {
             return std::ranges::count(own.chosen, placeIn(k, g)) > 0;
         })) {
        point.set(f, carriedValue(members_[k].factors()[placeIn(k, f)], controls_.factors()[f],
                                  own.values[placeIn(k, f)], point.values[f]));
    }
    return point;
}

std::vector<std::vector<Estimate>> JointProfiler::estimates(const Matrix& values,
                                                            const OperatingPoint& point) const {
    std::vector<std::vector<Estimate>> all(values.rows());
    for (Index k = 0; k < std::ssize(members_); ++k) {
        const OperatingPoint own = pointFor(k, point);
        Matrix moved = own.values.transpose().replicate(values.rows(), 1);
        for (const Index f : without(point.chosen, [&](Index g) { return placeIn(k, g) < 0; })) {
            const Index place = placeIn(k, f);
            moved.col(place) = values.col(f).unaryExpr([&](double value) {
                return carriedValue(controls_.factors()[f], members_[k].factors()[place], value,
                                    own.origin[place]);
            });
        }
        for (Index row = 0; const Estimate& estimate : members_[k].estimates(moved, own)) {
            all[row].push_back(withUnprovenEffects(members_[k].model(), own, moved.row(row), estimate));
            ++row;
        }
    }
    std::ranges::for_each(all, [this](std::vector<Estimate>& ofRow) { shareOutClasses(models_, ofRow); });
    return all;
}

}  // namespace covaria::model
