#pragma once

#include "core/stats/estimation/estimator.h"

namespace covaria::linear {

/// What classical theory says of an unpenalised fit. A column that others determine exactly has an infinite
/// inflation and no standard error.
struct Inference {
    Vector standardErrors;
    Vector inflations;  ///< The variance inflation factors.
    Vector pValues;
    Matrix intervals;  ///< At 95%: a row for each column.
    double residualDeviation = missingValue;
    double r2 = missingValue;
};

/// For least squares or logistic regression, with at least two more rows than columns.
Inference inferenceFor(const Fit& fit, const Matrix& x, const Vector& y, const RunContext& context);

}  // namespace covaria::linear
