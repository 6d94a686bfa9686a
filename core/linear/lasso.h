#pragma once

#include "core/linear/estimator.h"

#include <optional>

namespace covaria {

struct LassoOptions {
    std::optional<double> penalty;  ///< Chosen by cross-validation when absent.
    Index folds = 10;
    bool refit = false;  ///< Least squares on the selected columns (Théry 2015, §4.8.1).
};

struct LassoResult {
    LinearFit fit;
    double penalty = 0;
    Vector penalties;  ///< Those tried, falling; empty when the penalty was given.
    Vector errors;     ///< The cross-validated mean squared error of each.
};

LassoResult fitLasso(const Matrix& x, const Vector& y, const LassoOptions& options,
                     const RunContext& context);

}  // namespace covaria
