#include "core/stats/correg/factored_regression.h"

#include <cmath>

namespace covaria::correg {

double FactoredRegression::project(const double* correlations, Index count, double* row) const {
    double left = 1;
    const double* earlier = factor_.data();
    for (Index i = 0; i < count; earlier += ++i) {
        row[i] = (correlations[predictors_[i]] - std::inner_product(row, row + i, earlier, 0.0)) * earlier[i];
        left -= row[i] * row[i];
    }
    return left;
}

double FactoredRegression::unexplainedWith(Index added, const Predictors& predictors, Index response,
                                           const StructureCriterion& criterion) {
    const auto correlationsOf = [&](Index column) { return criterion.correlations().col(column).data(); };
    const Index count = std::ssize(predictors);
    const Index ofResponse = count * (count + 1) / 2;
    if (predictors != predictors_) {
        predictors_ = predictors;
        factor_.resize(ofResponse + count);
        for (Index i = 0; i < count; ++i) {
            double* row = &factor_[i * (i + 1) / 2];
            const double left = project(correlationsOf(predictors[i]), i, row);
            row[i] = left > StructureCriterion::collinearShare ? 1 / std::sqrt(left) : 0;
        }
        unexplained_ = project(correlationsOf(response), count, factor_.data() + ofResponse);
    }
    std::array<double, predictorLimit> row{};
    const double variance = project(correlationsOf(added), count, row.data());
    const double covariance =
        correlationsOf(added)[response] -
        std::inner_product(row.data(), row.data() + count, factor_.data() + ofResponse, 0.0);
    return variance > StructureCriterion::collinearShare ? unexplained_ - covariance * covariance / variance
                                                         : unexplained_;
}

}  // namespace covaria::correg
