#include "core/stats/drivers/interaction_screen.h"

#include "core/base/folds.h"
#include "core/base/kernels.h"
#include "core/base/parallel.h"

#include <algorithm>
#include <set>

namespace covaria::drivers {
namespace {

/// On so many rows, an interaction of a tenth of a standard deviation already has a z-score of 14.
constexpr Index mostRowsScreened = 20'000;
/// A table of thousands of columns is screened on fewer, so that all pairs take about so many
/// multiplications.
constexpr Index mostProductsScreened = 4'000'000'000;
constexpr Index fewestRowsScreened = 2000;
/// Far below what any test of an interaction asks, since the screen's z-score is rough.
constexpr double leastPromisingZ = 2.5;

}  // namespace

BasisFunctions screenInteractions(const Matrix& x, const Dictionary& dictionary, const Adjusted& adjusted,
                                  const RunContext& context) {
    const BasisFunctions& effects = dictionary.mainEffects();
    const Index count = std::ssize(effects);
    const Whitener& whitener = adjusted.fit().whitener;
    const Vector gradient = whitener.rowWeights(adjusted.residuals());
    const double noise = adjusted.noiseVariance(adjusted.residuals(), 0);
    const Indices rows =
        spreadRows(x.rows(), std::clamp(mostProductsScreened / std::max<Index>(count * count, 1),
                                        fewestRowsScreened, mostRowsScreened));

    // A product's score is divided by the root of the sum of its rows' squares, so that no few rows can make
    // it large. With autocorrelated noise that overstates the variance for a smooth product, by about as much
    // as for its rougher factor.
    Matrix sample(std::ssize(rows), count);
    Vector corrections(count);
    parallelFor(count, [&](Index k) {
        const Vector values = effects[k].values(x);
        sample.col(k) = values(rows);
        corrections[k] = std::min(noise * whitener(values).squaredNorm() /
                                      std::max(values.cwiseProduct(gradient).squaredNorm(), 1e-300),
                                  1.0);
    });

    std::vector<std::pair<double, Index>> best(count, {leastPromisingZ * leastPromisingZ, -1});
    parallelFor(count, [&](Index k) {
        context.throwIfCancelled();
        const Vector weighted = sample.col(k).cwiseProduct(gradient(rows));
        const Vector squares = weighted.cwiseAbs2();
        for (Index m = 0; m < count; ++m) {
            if (const double* other = sample.col(m).data(); effects[m].column() != effects[k].column()) {
                const double score = kernels::dot(weighted.data(), other, sample.rows());
                const double variance = kernels::weightedDot(squares.data(), other, other, sample.rows()) *
                                        std::max(corrections[k], corrections[m]);
                best[k] = std::max(best[k], {score * score / std::max(variance, 1e-300), m});
            }
        }
    });

    Indices bestOfTerm(x.cols(), -1);
    for (Index k = 0; k < count; ++k) {
        Index& known = bestOfTerm[effects[k].column()];
        known = best[k].second >= 0 && (known < 0 || best[k] > best[known]) ? k : known;
    }
    std::set<std::pair<Index, Index>> pairs;
    BasisFunctions products;
    for (const Index k : bestOfTerm) {
        if (k >= 0 && pairs.insert(std::minmax(k, best[k].second)).second) {
            if (std::optional<BasisFunction> product = dictionary.interactionOf(k, best[k].second)) {
                products.push_back(std::move(*product));
            }
        }
    }
    return products;
}

}  // namespace covaria::drivers
