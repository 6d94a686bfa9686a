#include "core/stats/estimation/model_average.h"

namespace covaria::inline estimation {

Vector ModelAverage::evaluate(const Matrix& filled, const Matrix& recorded) const {
    Vector means = Vector::Zero(filled.rows());
    for (const auto& [fit, weight] : members) {
        const Vector own = fit.predict(filled, &recorded);
        // A fit by least squares can leave the range of a probability.
        means += weight * (family.givesProbability() ? own.cwiseMax(0).cwiseMin(1) : own);
    }
    return family.linearPredictors(means);
}

Indices ModelAverage::columnsRead() const {
    return concatenated(mapped(members, [](const WeightedFit& member) { return member.fit.columnsUsed(); }));
}

Fit averageOf(std::vector<WeightedFit> members, Family family) {
    if (members.size() == 1 && members.front().fit.family.linkName() == family.linkName()) {
        return members.front().fit;
    }
    Fit average{0, Vector::Zero(members.front().fit.coefficients.size()), family};
    for (const auto& [fit, weight] : members) {
        average.floor = family.isGaussian() ? std::max(average.floor, fit.floor) : -infinity;
        average.spread = std::max(average.spread, family.isGaussian() ? 0 : fit.spread);
    }
    if (family.isGaussian() && std::ranges::all_of(members, [](const WeightedFit& member) {
            return member.fit.family.isGaussian() && member.fit.nonlinear.empty();
        })) {
        for (const auto& [fit, weight] : members) {
            average.intercept += weight * fit.intercept;
            average.coefficients += weight * fit.coefficients;
        }
        return average;
    }
    const auto component = std::make_shared<ModelAverage>();
    component->members = std::move(members);
    component->family = family;
    average.nonlinear = {component};
    return average;
}

}  // namespace covaria::inline estimation
