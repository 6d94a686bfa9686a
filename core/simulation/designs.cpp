#include "core/simulation/designs.h"

#include "core/base/folds.h"
#include "core/base/moments.h"

#include <algorithm>
#include <array>

namespace covaria::simulation {
namespace {

struct Population {
    CorrelatedColumns columns;
    Vector coefficients;
    double noise = 1;
};

/// The thesis's zero-truncated Poisson for counts and sizes. A zero would drop a link or a component.
double positivePoisson(Random& random) {
    Index count = 0;
    while (count == 0) {
        count = random.poisson(5);
    }
    return static_cast<double>(count);
}

Vector signedPoissons(Index count, Random& random) {
    return Vector::NullaryExpr(count, [&] {
        const double size = positivePoisson(random);
        return random.uniform() < 0.5 ? -size : size;
    });
}

double deviationOf(const Vector& values) {
    return columnScales(values).deviations[0];
}

Vector scaled(const Vector& values) {
    return (values.array() - values.mean()) / deviationOf(values);
}

Population thesisDesign(const Scenario& scenario, Index rows, Random& random) {
    constexpr double responseR2 = 0.4;
    const Index columns = scenario.columns.value_or(40);
    Indices redundant = random.permutation(columns);
    redundant.resize(2 * columns / 5);
    std::ranges::sort(redundant);
    Indices free = indicesOutside(redundant, columns);
    Population population{{Matrix(rows, columns), {}}};
    Matrix& x = population.columns.x;
    for (const Index j : free) {
        const Vector means = signedPoissons(std::lround(positivePoisson(random)), random);
        x.col(j) = scaled(
            Vector::NullaryExpr(rows, [&] { return random.normal(means[random.below(means.size())], 1); }));
    }
    for (const Index j : redundant) {
        random.shuffle(free);
        const Indices predictors{std::min(free[0], free[1]), std::max(free[0], free[1])};
        const Vector slopes = signedPoissons(2, random);
        x.col(j) = scaled(noisyResponse(x(Eigen::indexing::all, predictors), slopes,
                                        slopes.norm() * std::sqrt(1 / scenario.r2 - 1), random));
        population.columns.predictorsOf[j] = predictors;
    }
    population.coefficients = signedPoissons(columns, random);
    if (scenario.responseOn != ResponseOn::All) {
        population.coefficients(scenario.responseOn == ResponseOn::Free ? redundant : free).setZero();
    }
    population.noise = deviationOf(x * population.coefficients) * std::sqrt(1 / responseR2 - 1);
    return population;
}

/// The third column is the sum of the first two times `slope`, plus noise.
CorrelatedColumns withSum(Matrix x, double slope, double noise) {
    x.col(2) = slope * (x.col(0) + x.col(1)) + noise * x.col(2);
    return {std::move(x), {{2, {0, 1}}}};
}

Population effectsDesign(Index rows, Index columns, Random& random) {
    Vector effects = Vector::Zero(columns);
    effects.tail(columns * 18 / 50).setConstant(3);
    effects.tail(columns * 8 / 50).setConstant(15);
    return {{normalMatrix(rows, columns, random), {}}, effects};
}

Population decayingDesign(Index rows, Random& random) {
    Matrix x = normalMatrix(rows, 8, random);
    for (Index j = 1; j < x.cols(); ++j) {
        x.col(j) = 0.5 * x.col(j - 1) + std::sqrt(0.75) * x.col(j);
    }
    return {{x, {}}, Vector{{3.0, 1.5, 0.0, 0.0, 2.0, 0.0, 0.0, 0.0}}, 3};
}

Population equicorrelatedDesign(Index rows, Random& random) {
    const Vector common = normalMatrix(rows, 1, random);
    Vector effects = Vector::Zero(40);
    effects.segment(10, 10).setConstant(2);
    effects.tail(10).setConstant(2);
    return {{std::sqrt(0.5) * (normalMatrix(rows, 40, random).colwise() + common), {}}, effects, 15};
}

Population groupedDesign(Index rows, Random& random) {
    const Matrix causes = normalMatrix(rows, 3, random);
    Population population{{normalMatrix(rows, 40, random), {}}, Vector::Zero(40), 15};
    for (Index j = 0; j < 15; ++j) {
        population.columns.x.col(j) = causes.col(j / 5) + 0.1 * population.columns.x.col(j);
        population.coefficients[j] = 3;
    }
    return population;
}

/// Each reading carries a third of its cause's effect.
Population latentDesign(Index rows, Random& random) {
    constexpr std::array effects{1.0, 0.2, 0.0};
    const Matrix causes = Matrix::NullaryExpr(rows, 3, [&] { return random.uniform(0, 20); });
    Population population{{normalMatrix(rows, 9, random) / 4, {}}, Vector(9)};
    for (Index j = 0; j < 9; ++j) {
        const double sign = j % 3 == 1 ? -1 : 1;
        population.columns.x.col(j) += sign * causes.col(j / 3);
        population.coefficients[j] = sign * effects[j / 3] / 3;
    }
    return population;
}

Population populationOf(const Scenario& scenario, Index rows, Random& random) {
    switch (scenario.design) {
    case StudyDesign::Running:
        return {withSum(normalMatrix(rows, 5, random), 1, std::sqrt(2 / scenario.r2 - 2)), Vector::Ones(5),
                10};
    case StudyDesign::Consistency:
        return {withSum(normalMatrix(rows, 3, random), 2.0 / 3, 1.0 / 3), Vector{{2.0, 3.0, 0.0}}};
    case StudyDesign::Effects:
        return effectsDesign(rows, scenario.columns.value_or(50), random);
    case StudyDesign::Decaying:
        return decayingDesign(rows, random);
    case StudyDesign::Equicorrelated:
        return equicorrelatedDesign(rows, random);
    case StudyDesign::Grouped:
        return groupedDesign(rows, random);
    case StudyDesign::Latent:
        return latentDesign(rows, random);
    case StudyDesign::SubRegressions:
        break;
    }
    return thesisDesign(scenario, rows, random);
}

}  // namespace

Index Scenario::trainingRows() const {
    constexpr std::array<Index, 8> papers{100, 30, 1000, 25, 40, 200, 100, 100};
    return rows.value_or(papers[static_cast<int>(design)]);
}

Simulated simulate(const Scenario& scenario, Index extraRows, Random& random) {
    Population population = populationOf(scenario, scenario.trainingRows() + extraRows, random);
    Vector y = noisyResponse(population.columns.x, population.coefficients,
                             scenario.noise.value_or(population.noise), random);
    return {std::move(population.columns), std::move(y), std::move(population.coefficients)};
}

}  // namespace covaria::simulation
