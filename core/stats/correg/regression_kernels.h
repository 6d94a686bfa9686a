#pragma once

#include "core/base/types.h"

namespace covaria::kernels {

/// The arrays over the candidates have so many values to spare, which are overwritten.
inline constexpr Index candidatePadding = 8;

/// One step of a Cholesky factorisation that is extended to every candidate.
struct PredictorStep {
    const double* correlations;  ///< Of the new predictor with every column.
    const Index* candidates;
    Index count;
    double* factor;  ///< It has `earlier` columns, `stride` apart, and gains one.
    Index stride;
    const double* own;  ///< The new predictor's row of those.
    Index earlier;
    double inverseNorm;
    double projection;
    double* covariances;
    double* variances;
};

/// In one pass, since the search takes millions of such steps on short vectors.
void addPredictor(const PredictorStep& step);

}  // namespace covaria::kernels
