#include "tests/support/correlated_columns.h"

#include "core/base/moments.h"

#include <algorithm>

namespace covaria::test {

namespace {

Vector standardisedMixture(Index rows, Random& random) {
    const Index components = 2 + random.below(4);
    Vector means(components);
    for (double& mean : means) {
        mean = random.normal(0, 4);
    }
    Vector values(rows);
    for (double& value : values) {
        value = random.normal(means[random.below(components)], 1);
    }
    const ColumnScales scales = columnScales(values);
    return (values.array() - scales.means[0]) / scales.deviations[0];
}

}  // namespace

simulation::CorrelatedColumns simulateSubRegressions(const SubRegressionDesign& design, Random& random) {
    require(design.redundant + design.predictors <= design.columns, "too few free columns");
    const Indices order = random.permutation(design.columns);
    Indices free(order.begin() + design.redundant, order.end());
    simulation::CorrelatedColumns data{Matrix(design.rows, design.columns), {}};
    for (const Index column : free) {
        data.x.col(column) = standardisedMixture(design.rows, random);
    }
    for (Index k = 0; k < design.redundant; ++k) {
        random.shuffle(free);
        Indices predictors(free.begin(), free.begin() + design.predictors);
        std::ranges::sort(predictors);
        Vector coefficients(design.predictors);
        for (double& coefficient : coefficients) {
            const double size = random.uniform(0.6, 1.4);
            coefficient = random.uniform() < 0.5 ? -size : size;
        }
        const double noise = coefficients.norm() * std::sqrt((1 - design.r2) / design.r2);
        data.x.col(order[k]) =
            simulation::noisyResponse(data.x(Eigen::indexing::all, predictors), coefficients, noise, random);
        data.predictorsOf[order[k]] = std::move(predictors);
    }
    return data;
}

}  // namespace covaria::test
