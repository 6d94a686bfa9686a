#include "core/stats/validation/stacking.h"

#include "core/base/products.h"

namespace covaria::validation {
namespace {

/// Each further member must be fitted, stored and evaluated, and gains less than the one before.
constexpr Index mostMembers = 4;
constexpr double leastWeight = 0.08;
/// The share by which each model's own squared error is raised, which favours even weights.
constexpr double evenness = 0.05;
constexpr double evennessUnderDrift = 0.2;
constexpr int exchanges = 300;

/// The least of w' products w among weights that add up to 1. Each step moves weight from the worst member to
/// the most promising model (pairwise Frank-Wolfe).
Vector bestWeights(const Matrix& products) {
    Index first = 0;
    products.diagonal().minCoeff(&first);
    Vector weights = Vector::Unit(products.rows(), first);
    Vector slopes = products.col(first);
    for (int step = 0; step < exchanges; ++step) {
        Index to = 0;
        Index from = 0;
        slopes.minCoeff(&to);
        (weights.array() > 0).select(slopes, -infinity).maxCoeff(&from);
        const double curvature = products(to, to) + products(from, from) - 2 * products(to, from);
        if (!(curvature > 0)) {
            break;
        }
        const double moved = std::min((slopes[from] - slopes[to]) / curvature, weights[from]);
        weights[to] += moved;
        weights[from] -= moved;
        slopes += moved * (products.col(to) - products.col(from));
    }
    return weights;
}

Vector fewWeights(Matrix products, bool drifting) {
    products.diagonal() *= 1 + (drifting ? evennessUnderDrift : evenness);
    Vector weights = bestWeights(products);
    for (Indices members = supportOf(weights);
         members.size() > 1 &&
         (std::ssize(members) > mostMembers || weights(members).minCoeff() < leastWeight);
         members = supportOf(weights)) {
        members.erase(std::ranges::min_element(members, {}, [&](Index k) { return weights[k]; }));
        weights.setZero();
        weights(members) = bestWeights(products(members, members));
    }
    return weights;
}

}  // namespace

Stacking stackModels(const std::vector<Matrix>& errors, const Vector& importances, bool drifting) {
    const Index folds = std::ssize(errors);
    const Index models = errors.front().cols();
    const std::vector<Matrix> products = mapped(firstIndices(folds), [&](Index fold) -> Matrix {
        return importances[fold] * gramOf(errors[fold], RunContext());
    });
    const auto totalWithout = [&](Index left) {
        Matrix total = Matrix::Zero(models, models);
        for (Index fold = 0; fold < folds; ++fold) {
            total += static_cast<double>(fold != left) * products[fold];
        }
        return total;
    };
    Stacking stacking{fewWeights(totalWithout(-1), drifting), Matrix(models, folds)};
    double ofAverage = 0;
    double ofSingle = 0;
    for (Index fold = 0; fold < folds; ++fold) {
        const Matrix others = totalWithout(fold);
        const Vector weights = fewWeights(others, drifting);
        stacking.crossFitted.col(fold) = weights;
        Index single = 0;
        others.diagonal().minCoeff(&single);
        ofAverage += weights.dot(combineColumns(products[fold], weights));
        ofSingle += products[fold](single, single);
    }
    stacking.errorRatio = ofSingle > 0 ? ofAverage / ofSingle : 1;
    return stacking;
}

}  // namespace covaria::validation
