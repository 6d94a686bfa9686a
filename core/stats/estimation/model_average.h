#pragma once

#include "core/stats/estimation/estimator.h"

namespace covaria::inline estimation {

struct WeightedFit {
    Fit fit;
    double weight = 1;
};

/// The weighted mean of several fits' predictions, on the scale of a link. The fits may have other links.
struct ModelAverage : NonlinearComponent {
    std::vector<WeightedFit> members;
    Family family;

    Vector evaluate(const Matrix& filled, const Matrix& recorded) const override;
    Indices columnsRead() const override;
};

/// The weights add up to 1. An average of plain equations is again a plain equation.
Fit averageOf(std::vector<WeightedFit> members, Family family);

}  // namespace covaria::inline estimation
