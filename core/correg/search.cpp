#include "core/correg/search.h"

#include "core/base/parallel.h"
#include "core/correg/descent.h"
#include "core/correg/mixture.h"
#include "core/correg/walk.h"
#include "core/linear/least_squares.h"

#include <algorithm>

namespace covaria {
namespace {

Structure bestOfStarts(const StructureCriterion& criterion, const SearchOptions& options,
                       const RunContext& context) {
    // The last candidate stays empty: on unrelated columns nothing must be found.
    std::vector<Structure> candidates(options.starts + 1, Structure(criterion.columns()));
    if (criterion.columns() < 2 || criterion.maxPredictors() < 1) {
        context.advance(1);
        return candidates.back();
    }
    parallelFor(options.starts, [&](Index start) {
        const RunContext part = context.part(start, 1 / static_cast<double>(options.starts));
        Random random = part.random();
        const Structure walked = walk(correlationStart(criterion, random), options.steps, part.part(0, 0.3));
        candidates[start] = descend(criterion, walked, part.part(1, 0.7));
    });
    return *std::ranges::min_element(candidates, {}, [&](const Structure& s) { return criterion.score(s); });
}

/// From the data rather than the correlations, which lose half the digits of a near-exact relation.
SubRegression estimate(const Matrix& x, Index response, Indices predictors, const RunContext& context) {
    const Vector y = x.col(response);
    const LinearFit fit = fitColumns(fitLeastSquares, x, predictors, y, Scaling::Standardized, context);
    SubRegression subRegression{response, std::move(predictors), fit.intercept};
    subRegression.coefficients = fit.coefficients(subRegression.predictors);
    subRegression.r2 = 1 - subRegression.residuals(x).squaredNorm() / (y.array() - y.mean()).square().sum();
    return subRegression;
}

}  // namespace

void SearchOptions::validate() const {
    require(starts >= 1 && steps >= 0, "the search needs a start");
    require(maxPredictors >= 1 && maxPredictors <= predictorLimit, "the number of predictors");
}

Vector SubRegression::residuals(const Matrix& x) const {
    Vector left = x.col(response).array() - intercept;
    for (Index k = 0; k < coefficients.size(); ++k) {
        left -= coefficients[k] * x.col(predictors[k]);
    }
    return left;
}

SearchResult searchStructure(const Matrix& x, const Indices& families, const SearchOptions& options,
                             const RunContext& context) {
    options.validate();
    Moments moments = computeMoments(x, context);
    const Indices varying = moments.scales.varying();
    const Index d = std::ssize(varying);
    if (d < x.cols()) {
        moments = computeMoments(x(Eigen::all, varying), context);
    }

    constexpr double mixtureShare = 0.4;
    Vector marginalBic(d);
    Indices varyingFamilies(d);
    parallelFor(d, [&](Index j) {
        marginalBic[j] = fitMixture(columnOf(x, varying[j])).bic;
        varyingFamilies[j] = families.empty() ? j : families[varying[j]];
        context.advance(mixtureShare / static_cast<double>(d));
    });

    const StructureCriterion criterion(std::move(moments), marginalBic, varyingFamilies,
                                       options.maxPredictors);
    const Structure best = bestOfStarts(criterion, options, context.part(0, 1 - mixtureShare));

    SearchResult result{.bic = criterion.score(best),
                        .emptyBic = criterion.score(Structure(d)),
                        .marginalBic = Vector::Constant(x.cols(), missingValue)};
    result.marginalBic(varying) = marginalBic;
    for (Index j = 0; j < d; ++j) {
        if (!best[j].empty()) {
            Indices predictors;
            for (const Index predictor : best[j]) {
                predictors.push_back(varying[predictor]);
            }
            result.subRegressions.push_back(
                estimate(x, varying[j], std::move(predictors), context.part(1, 0)));
        }
    }
    return result;
}

}  // namespace covaria
