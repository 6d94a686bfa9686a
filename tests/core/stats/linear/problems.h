#pragma once

#include "core/base/moments.h"
#include "core/simulation/designs.h"
#include "core/stats/estimation/estimator.h"

namespace covaria::test {

struct Problem {
    Matrix x;
    Vector y;

    /// Each column's covariance with the residual.
    Vector gradient(const Fit& fit) const {
        return x.transpose() * (y - fit.predict(x)) / static_cast<double>(x.rows());
    }
};

inline Problem standardisedProblem(const simulation::Scenario& scenario, std::uint64_t seed) {
    Random random(seed);
    const simulation::Simulated data = simulation::simulate(scenario, 0, random);
    const ColumnScales scales = columnScales(data.x);
    return {(data.x.rowwise() - scales.means.transpose()) * scales.deviations.cwiseInverse().asDiagonal(),
            data.y};
}

/// Tall or wide, with correlations up to 0.99.
inline Problem randomProblem(std::uint64_t seed) {
    Random random(seed);
    return standardisedProblem(
        {.rows = 15 + random.below(60), .columns = 6 + random.below(70), .r2 = random.uniform(0.5, 0.99)},
        seed);
}

/// How far the gradient is from what the minimum under these absolute penalties requires.
inline double lassoViolation(const Vector& gradient, const Vector& beta, const Vector& penalties) {
    const Eigen::ArrayXd atZero = (gradient.cwiseAbs() - penalties).cwiseMax(0);
    return (beta.array() == 0)
        .select(atZero, (gradient - penalties.cwiseProduct(beta.cwiseSign())).array().abs())
        .maxCoeff();
}

}  // namespace covaria::test
