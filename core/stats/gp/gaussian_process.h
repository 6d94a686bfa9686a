#pragma once

#include "core/stats/estimation/estimator.h"
#include "core/stats/gp/marginal_likelihood.h"

namespace covaria::gp {

/// The mean of a Gaussian process: a plane, and a bump around each of some training rows.
struct GaussianProcess : NonlinearComponent {
    Indices columns;
    ColumnScales standard;  ///< Of those columns.
    Vector slopes;          ///< For a standard deviation of each.
    Vector scales;          ///< One over each one's length scale.
    Matrix centres;         ///< A row for each bump, where its distances are measured.
    Vector heights;

    Vector evaluate(const Matrix& filled, const Matrix& recorded) const override;
    Indices columnsRead() const override { return columns; }
};

struct GaussianProcessFit {
    double intercept = 0;
    GaussianProcess process;     ///< It numbers x's own columns.
    Hyperparameters parameters;  ///< In units of y's variance.
};

/// Regression with a Matérn and a linear kernel (Rasmussen and Williams 2006). Beyond `mostCentres` rows,
/// only so many get a bump, and all rows choose their heights. Neither a column nor y may be constant.
GaussianProcessFit fitGaussianProcess(const Matrix& x, const Vector& y, Index mostCentres, bool inTimeOrder,
                                      const RunContext& context);

/// Standardised columns as distances are measured in them. A long tail is drawn in, so that a few extreme
/// rows do not set the length scale.
Matrix placesOf(const Matrix& standardized);

}  // namespace covaria::gp
