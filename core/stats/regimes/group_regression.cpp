#include "core/stats/regimes/group_regression.h"

#include "core/base/products.h"

#include <Eigen/Cholesky>

namespace covaria::regimes {
namespace {

using Eigen::ArrayXXd;

/// The longest step, up to 1, that keeps positive values clear of 0.
double safeStep(const ArrayXXd& values, const ArrayXXd& changes) {
    return std::min(1.0, 0.995 / std::max((-changes / values).maxCoeff(), 1e-300));
}

}  // namespace

GroupRegression::GroupRegression(Matrix covariates, Vector y, Loss loss, const RunContext& context)
    : covariates_(std::move(covariates)), y_(std::move(y)), loss_(loss), context_(context),
      gram_(gramOf(covariates_, context)) {}

Matrix GroupRegression::residuals(const Vector& coefficients) const {
    const Index groups = coefficients.size() - covariates_.cols();
    const Vector common = y_ - combineColumns(covariates_, coefficients.head(covariates_.cols()));
    return common.replicate(1, groups).rowwise() - coefficients.tail(groups).transpose();
}

Vector GroupRegression::fitWeighted(const Matrix& weights, const Matrix& targets, const Matrix& gram) const {
    const Index p = covariates_.cols();
    const Index groups = weights.cols();
    const Matrix weighted = weights.cwiseProduct(targets);
    Matrix system = Matrix::Zero(p + groups, p + groups);
    Vector sums(p + groups);
    system.topLeftCorner(p, p) = gram;
    sums.head(p) = dotColumns(covariates_, weighted.rowwise().sum());
    for (Index k = 0; k < groups; ++k) {
        system.row(p + k).head(p) = dotColumns(covariates_, weights.col(k));
        system(p + k, p + k) = weights.col(k).sum();
        sums[p + k] = weighted.col(k).sum();
    }
    // An empty group, or a covariate that a resample leaves constant, gets no effect rather than any.
    system.diagonal().array() += 1e-13 * system.diagonal().maxCoeff();
    const Eigen::LLT<Matrix> factor(system);
    if (factor.info() != Eigen::Success) {
        throw NumericalError("Cholesky");
    }
    return factor.solve(sums);
}

Vector GroupRegression::fitWeighted(const Matrix& weights, const Matrix& targets) const {
    return fitWeighted(weights, targets,
                       gramOf(weights.rowwise().sum().cwiseSqrt().asDiagonal() * covariates_, context_));
}

Vector GroupRegression::leastSquares(const Matrix& memberships) const {
    return fitWeighted(memberships, y_.replicate(1, memberships.cols()), gram_);
}

Vector GroupRegression::step(const Matrix& memberships, const Vector& coefficients, bool thorough) const {
    if (loss_.kind == Loss::Kind::Mean) {
        return leastSquares(memberships);
    }
    ArrayXXd targets = residuals(coefficients);
    const ArrayXXd sizes = targets.abs();
    ArrayXXd weights;
    if (loss_.kind == Loss::Kind::Quantile) {
        // Hunter and Lange's (2000) bound on a check function with a rounded corner.
        weights = (sizes + 0.03).inverse();
        targets += (2 * loss_.level - 1) * (sizes + 0.03);
    } else if (loss_.kind == Loss::Kind::Expectile) {
        weights = (loss_.level - (targets <= 0).cast<double>()).abs();
    } else if (loss_.kind == Loss::Kind::Huber) {
        weights = 1.345 / sizes.max(1.345);
    } else {
        const ArrayXXd decay = (-2 * sizes.max(1e-5)).exp();
        weights = (1 - decay) / ((1 + decay) * sizes.max(1e-5));
    }
    if (thorough || covariates_.cols() <= 20) {
        return coefficients + fitWeighted(memberships.array() * weights, targets);
    }
    // A weighted Gram matrix costs as many passes as there are covariates, and the best multiple of an
    // unweighted fit costs two.
    const Vector direction = fitWeighted(memberships, weights * targets, gram_);
    const ArrayXXd change = -(residuals(direction).colwise() - y_);
    const ArrayXXd weightedChange = memberships.array() * weights * change;
    return coefficients +
           (weightedChange * targets).sum() / std::max((weightedChange * change).sum(), 1e-300) * direction;
}

Vector GroupRegression::solve(const Matrix& memberships) const {
    if (loss_.kind == Loss::Kind::Quantile) {
        return solveQuantile(memberships);
    }
    Vector coefficients = leastSquares(memberships);
    for (int iteration = 0; iteration < 200 && loss_.kind != Loss::Kind::Mean; ++iteration) {
        const Vector before = std::exchange(coefficients, step(memberships, coefficients, true));
        if ((coefficients - before).norm() < 1e-9) {
            break;
        }
    }
    return coefficients;
}

/// A primal-dual interior point method (Portnoy and Koenker 1997). Each of its steps is a weighted fit.
Vector GroupRegression::solveQuantile(const Matrix& memberships) const {
    Vector coefficients = leastSquares(memberships);
    const ArrayXXd first = residuals(coefficients);
    ArrayXXd above = first.max(0) + 0.1;
    ArrayXXd below = above - first;
    ArrayXXd share = ArrayXXd::Constant(first.rows(), first.cols(), 1 - loss_.level);
    ArrayXXd rest = 1 - share;
    double shrinkage = 0.2;
    for (int iteration = 0; iteration < 100; ++iteration) {
        const double gap = (share * below + rest * above).mean() / 2;
        if (gap < 1e-11) {
            break;
        }
        const double centre = shrinkage * gap;
        const ArrayXXd weights = (below / share + above / rest).inverse();
        const ArrayXXd targets = above - below + centre * (share.inverse() - rest.inverse());
        const Vector move = fitWeighted(memberships.array() * weights, targets);
        const ArrayXXd shareMove = weights * (targets + (residuals(move).colwise() - y_).array());
        const ArrayXXd belowMove = (centre - below * shareMove) / share - below;
        const ArrayXXd aboveMove = (centre + above * shareMove) / rest - above;
        const double dual = std::min(safeStep(share, shareMove), safeStep(rest, -shareMove));
        const double primal = std::min(safeStep(below, belowMove), safeStep(above, aboveMove));
        share += dual * shareMove;
        rest -= dual * shareMove;
        below += primal * belowMove;
        above += primal * aboveMove;
        coefficients += primal * move;
        // A short step means that the point has strayed from the central path.
        shrinkage = std::max(0.05, 0.6 * std::pow(1 - std::min(primal, dual), 2));
    }
    return coefficients;
}

}  // namespace covaria::regimes
