#pragma once

#include "core/stats/estimation/estimator.h"

namespace covaria::linear {

struct StepwiseResult {
    Fit fit;
    Indices moves;               ///< The column that each step added or, if it was in the model, removed.
    std::vector<double> scores;  ///< n ln(RSS / n) + price (k + 1): at the start, then after each step.
    bool full = false;           ///< It stopped for lack of rows.
};

/// From the empty model, adds or removes the column that lowers the score most. The price of a column is 2
/// for AIC and ln n for BIC. At most half as many columns as rows enter, since the score has no minimum
/// beyond.
StepwiseResult fitStepwise(const Matrix& x, const Vector& y, double price, const RunContext& context);

}  // namespace covaria::linear
