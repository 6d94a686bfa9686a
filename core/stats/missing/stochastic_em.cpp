#include "core/stats/missing/stochastic_em.h"

#include "core/base/parallel.h"
#include "core/stats/missing/completion.h"
#include "core/stats/missing/small_matrices.h"

#include <algorithm>
#include <cmath>

namespace covaria::missing {

namespace {

/// Least squares on the given rows. As StructuredDistribution asks, r2 is 1 less the noise's unbiased
/// variance.
void regress(const Matrix& z, const Indices& rows, correg::SubRegression& equation) {
    const auto count = static_cast<double>(rows.size());
    Matrix x = z(rows, equation.predictors);
    Vector y = z(rows, equation.response);
    const Vector means = x.colwise().mean();
    const double mean = y.mean();
    x.rowwise() -= means.transpose();
    y.array() -= mean;
    Matrix inverse = x.transpose().lazyProduct(x);
    inverse.diagonal().array() += 1e-11 * count;
    invertInPlace(inverse);
    equation.coefficients = inverse * (x.transpose() * y);
    equation.intercept = mean - means.dot(equation.coefficients);
    equation.r2 = 1 - (y - x * equation.coefficients).squaredNorm() /
                          std::max(count - static_cast<double>(x.cols()) - 1, 1.0);
}

/// Those of `rows` in which all the columns are observed, unless too few are left to estimate from.
Indices observedIn(const Matrix& z, const Indices& columns, const Indices& rows, Index fewest) {
    Indices kept = rows;
    for (const Index j : columns) {
        std::erase_if(kept, [&](Index row) { return std::isnan(z(row, j)); });
    }
    return std::ssize(kept) >= fewest ? kept : rows;
}

/// Moves `mean`, an average of count - 1 fits, to take in one more.
void blend(StructuredDistribution& mean, const StructuredDistribution& latest, double count) {
    const auto move = [&](auto& value, const auto& towards) { value += (towards - value) / count; };
    for (Index e = 0; e < std::ssize(mean.equations); ++e) {
        move(mean.equations[e].intercept, latest.equations[e].intercept);
        move(mean.equations[e].coefficients, latest.equations[e].coefficients);
        move(mean.equations[e].r2, latest.equations[e].r2);
    }
    for (Index j = 0; j < std::ssize(mean.mixtures); ++j) {
        for (Index k = 0; k < std::ssize(mean.mixtures[j].components); ++k) {
            move(mean.mixtures[j].components[k].weight, latest.mixtures[j].components[k].weight);
            move(mean.mixtures[j].components[k].mean, latest.mixtures[j].components[k].mean);
            move(mean.mixtures[j].components[k].variance, latest.mixtures[j].components[k].variance);
        }
    }
}

}  // namespace

StructuredDistribution fitByStochasticEm(const Matrix& z, const Matrix& guess,
                                         const correg::Structure& structure,
                                         std::vector<correg::Mixture> mixtures, const RunContext& context) {
    StructuredDistribution distribution{std::move(mixtures)};
    // A drawn response would only repeat the present estimate, so its row is left out of the M step.
    std::vector<Indices> fittingRows;
    Indices gappyPredictors;
    for (Index j = 0; j < z.cols(); ++j) {
        if (structure[j].empty()) {
            continue;
        }
        correg::SubRegression& equation = distribution.equations.emplace_back(
            correg::SubRegression{j, {structure[j].begin(), structure[j].end()}});
        const Index size = std::ssize(equation.predictors);
        fittingRows.push_back(observedIn(z, {j}, firstIndices(z.rows()), size + 3));
        // Starting from the complete rows finds an exact relation at once.
        regress(guess, observedIn(z, equation.predictors, fittingRows.back(), 2 * size + 6), equation);
        std::ranges::copy_if(equation.predictors, std::back_inserter(gappyPredictors),
                             [&](Index p) { return z.col(p).hasNaN(); });
    }
    std::ranges::sort(gappyPredictors);
    gappyPredictors.erase(std::ranges::unique(gappyPredictors).begin(), gappyPredictors.end());
    if (gappyPredictors.empty()) {
        context.advance(1);
        return distribution;
    }

    // The more rows, the less one draw differs from the next.
    const Index kept = std::clamp<Index>(4000 / z.rows(), 3, 30);
    const Index burnIn = 5;
    StructuredDistribution mean = distribution;
    for (Index step = 0; step < burnIn + kept; ++step) {
        const Matrix drawn = drawRows(distribution, z, context.part(step, 0));
        parallelFor(std::ssize(distribution.equations),
                    [&](Index e) { regress(drawn, fittingRows[e], distribution.equations[e]); });
        parallelFor(std::ssize(gappyPredictors), [&](Index k) {
            correg::stepMixture(distribution.mixtures[gappyPredictors[k]],
                                columnOf(drawn, gappyPredictors[k]));
        });
        if (step >= burnIn) {
            blend(mean, distribution, static_cast<double>(step - burnIn + 1));
        }
        context.advance(1 / static_cast<double>(burnIn + kept));
    }
    return mean;
}

}  // namespace covaria::missing
