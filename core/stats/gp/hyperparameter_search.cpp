#include "core/stats/gp/hyperparameter_search.h"

#include "core/base/folds.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"

namespace covaria::gp {
namespace {

/// With the least noise and the largest variance, the covariance stays positive definite in doubles.
constexpr double leastHyperparameter = 1e-6;
constexpr double largestHyperparameter = 1e4;

// A block's cost grows as the cube of its rows, and more rows in all hardly move the mode.
constexpr Index mostRowsInOneBlock = 300;
constexpr Index rowsOfBlock = 200;
constexpr Index mostRowsSearched = 800;

// Beyond these, the rows cannot tell each column's length scale, and all share one.
constexpr Index mostLengthScales = 60;
constexpr double leastRowsPerLengthScale = 1.5;
/// Of the prior on each scale's logarithm, around their mean.
constexpr double spreadOfScales = 0.75;

/// Stopping so early also keeps the scales from fitting the noise.
constexpr Index searchSteps = 16;
// In logarithms. A step grows while the gradient keeps its sign, and shrinks when it turns.
constexpr double firstStep = 0.4;
constexpr double longestStep = 1.5;
constexpr double stepGrowth = 1.3;
constexpr double stepShrinkage = 0.5;

Hyperparameters fromLogarithms(const Vector& logarithms, Index columns) {
    const Vector values = logarithms.array().exp();
    return {values.size() == varianceCount + 1 ? Vector(Vector::Constant(columns, values[varianceCount]))
                                               : Vector(values.tail(columns)),
            values[0], values[1], values[2]};
}

/// Sorts the rows along the direction in which they spread most.
Indices alongWidestSpread(const Matrix& places, const Indices& rows, Random& random) {
    Matrix own = places(rows, Eigen::indexing::all);
    own.rowwise() -= columnScales(own).means.transpose();
    Vector direction(own.cols());
    std::ranges::generate(direction, [&] { return random.normal(); });
    for (int power = 0; power < 3; ++power) {
        direction = dotColumns(own, combineColumns(own, direction)).normalized();
    }
    const Vector along = combineColumns(own, direction);
    return elementsAt(rows, ascendingOrder(along.size(), [&](Index k) { return along[k]; }));
}

/// Near rows tell the length scales and the noise, so they stay together.
Folds nearBlocks(const Matrix& places, const Indices& all, Index wanted, Random& random) {
    Folds blocks;
    std::vector<std::pair<Indices, Index>> uncut{{all, wanted}};
    while (!uncut.empty()) {
        const auto [rows, count] = std::move(uncut.back());
        uncut.pop_back();
        if (count == 1) {
            blocks.push_back(rows);
            continue;
        }
        const Indices order = alongWidestSpread(places, rows, random);
        const auto cut = order.begin() + std::ssize(rows) * (count / 2) / count;
        uncut.emplace_back(Indices(cut, order.end()), count - count / 2);
        uncut.emplace_back(Indices(order.begin(), cut), count / 2);
    }
    return blocks;
}

Folds blocksOf(const TrainingRows& rows, bool inTimeOrder, Random random) {
    const Index taken = std::min(rows.y.size(), mostRowsSearched);
    const Index count = taken <= mostRowsInOneBlock ? 1 : (taken + rowsOfBlock - 1) / rowsOfBlock;
    if (!inTimeOrder) {
        Indices some = random.permutation(rows.y.size());
        some.resize(taken);
        return nearBlocks(rows.places, some, count, random);
    }
    // Neighbours in time share their errors, which would pass for fine detail, so they are dealt apart.
    const Indices some = spreadRows(rows.y.size(), taken);
    Folds blocks(count);
    for (Index k = 0; k < std::ssize(some); ++k) {
        blocks[k % count].push_back(some[k]);
    }
    return blocks;
}

}  // namespace

// By resilient propagation (Blum and Riedmiller 2013), which needs only the gradient's signs.
Hyperparameters chooseHyperparameters(const TrainingRows& rows, bool inTimeOrder, const RunContext& context) {
    const Index columns = rows.places.cols();
    const bool isotropic =
        columns > mostLengthScales ||
        leastRowsPerLengthScale * static_cast<double>(columns) > static_cast<double>(rows.y.size());
    const std::vector<MarginalLikelihood> blocks =
        mapped(blocksOf(rows, inTimeOrder, context.random()),
               [&](const Indices& own) { return MarginalLikelihood(rows.at(own), isotropic); });
    const Index scales = isotropic ? 1 : columns;
    // It starts from a smooth function, under which two typical rows still correlate strongly.
    Vector logarithms =
        Vector::Constant(varianceCount + scales, std::log(0.5 / std::sqrt(static_cast<double>(columns))));
    logarithms.head(varianceCount) << 0, std::log(0.3), std::log(0.1);
    Vector steps = Vector::Constant(logarithms.size(), firstStep);
    Vector before = Vector::Zero(logarithms.size());
    for (Index step = 0; step < searchSteps; ++step) {
        const Hyperparameters parameters = fromLogarithms(logarithms, columns);
        Matrix gradients(logarithms.size(), std::ssize(blocks));
        parallelFor(gradients.cols(), [&](Index k) { gradients.col(k) = blocks[k].at(parameters).gradient; });
        Vector gradient = gradients.rowwise().sum();
        gradient.tail(scales).array() += (logarithms.tail(scales).array() - logarithms.tail(scales).mean()) /
                                         (spreadOfScales * spreadOfScales);
        for (Index k = 0; k < gradient.size(); ++k) {
            if (const double agreement = gradient[k] * before[k]; agreement != 0) {
                steps[k] = std::min(steps[k] * (agreement > 0 ? stepGrowth : stepShrinkage), longestStep);
            }
            logarithms[k] -= gradient[k] == 0 ? 0 : std::copysign(steps[k], gradient[k]);
        }
        before = gradient;
        logarithms =
            logarithms.cwiseMin(std::log(largestHyperparameter)).cwiseMax(std::log(leastHyperparameter));
        context.advance(1.0 / searchSteps);
    }
    return fromLogarithms(logarithms, columns);
}

}  // namespace covaria::gp
