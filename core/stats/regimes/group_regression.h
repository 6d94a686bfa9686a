#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

namespace covaria::regimes {

struct Loss {
    enum class Kind { Mean, Quantile, Expectile, Huber, LogCosh };

    Kind kind = Kind::Mean;
    double level = 0.5;  ///< τ, of a quantile or an expectile.
};

/// The regression of y on some covariates, with an intercept for each group. A row belongs to each group by a
/// weight, and its weights sum to 1. The coefficients are the slopes γ, then the groups' effects δ.
/// Huber's and the log-cosh loss turn linear at a residual of about 1, so y should be scaled to its
/// residuals.
class GroupRegression {
public:
    GroupRegression(Matrix covariates, Vector y, Loss loss, const RunContext& context);

    /// A column for each group.
    Matrix residuals(const Vector& coefficients) const;

    Vector leastSquares(const Matrix& memberships) const;

    /// One reweighted step towards the minimum of the loss. Unless it is thorough, it may stop short.
    Vector step(const Matrix& memberships, const Vector& coefficients, bool thorough = false) const;

    /// The minimum of the loss.
    Vector solve(const Matrix& memberships) const;

private:
    /// By least squares, with a weight and a target for each row in each group.
    Vector fitWeighted(const Matrix& weights, const Matrix& targets, const Matrix& gram) const;
    Vector fitWeighted(const Matrix& weights, const Matrix& targets) const;
    Vector solveQuantile(const Matrix& memberships) const;

    Matrix covariates_;
    Vector y_;
    Loss loss_;
    RunContext context_;
    Matrix gram_;
};

}  // namespace covaria::regimes
