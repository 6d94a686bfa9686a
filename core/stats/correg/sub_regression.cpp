#include "core/stats/correg/sub_regression.h"

#include "core/base/parallel.h"
#include "core/stats/linear/least_squares.h"

namespace covaria::correg {

Vector SubRegression::residuals(const Matrix& x) const {
    Vector left = x.col(response).array() - intercept;
    for (Index k = 0; k < coefficients.size(); ++k) {
        left -= coefficients[k] * x.col(predictors[k]);
    }
    return left;
}

std::vector<SubRegression> estimateSubRegressions(const Matrix& x, const Structure& structure,
                                                  const RunContext& context) {
    std::vector<SubRegression> all;
    for (Index j = 0; j < std::ssize(structure); ++j) {
        if (!structure[j].empty()) {
            all.push_back({j, Indices(structure[j].begin(), structure[j].end())});
        }
    }
    // From the data rather than the correlations, which lose half the digits of a near-exact relation.
    parallelFor(std::ssize(all), [&](Index k) {
        SubRegression& equation = all[k];
        const Vector y = x.col(equation.response);
        const Fit fit = fitColumns(linear::fitLeastSquares, x, equation.predictors, y, Scaling::Standardized,
                                   context.part(k, 0));
        equation.intercept = fit.intercept;
        equation.coefficients = fit.coefficients(equation.predictors);
        equation.r2 = 1 - equation.residuals(x).squaredNorm() / (y.array() - y.mean()).square().sum();
    });
    return all;
}

}  // namespace covaria::correg
