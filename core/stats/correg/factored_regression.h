#pragma once

#include "core/stats/correg/criterion.h"

namespace covaria::correg {

/// One sub-regression, factorised once, so that it is cheap to ask what any one more predictor would add.
class FactoredRegression {
public:
    /// The share of the response's variance that is left with `added` beside the predictors. The factor is
    /// only made anew if they differ from the last time. The response must not.
    double unexplainedWith(Index added, const Predictors& predictors, Index response,
                           const StructureCriterion& criterion);

private:
    /// Solves the factor for a column's correlations with its first `count` predictors, into `row`. Returns
    /// the share of its variance that they leave.
    double project(const double* correlations, Index count, double* row) const;

    Predictors predictors_;
    /// The rows of the Cholesky factor in turn, each ending in one over its diagonal, and then the
    /// response's.
    std::vector<double> factor_;
    double unexplained_ = 1;
};

}  // namespace covaria::correg
