#include "core/stats/gp/marginal_likelihood.h"

#include "core/base/cholesky.h"
#include "core/base/kernels.h"
#include "core/base/products.h"
#include "core/stats/gp/gp_kernels.h"

namespace covaria::gp {

TrainingRows TrainingRows::at(const Indices& rows) const {
    return {lines(rows, Eigen::indexing::all), places(rows, Eigen::indexing::all), y(rows)};
}

Matrix squaredDistancesBetween(const Matrix& points, const Matrix& others) {
    const Matrix across = others.transpose();
    Matrix squares(points.rows(), others.rows());
    for (Index k = 0; k < others.rows(); ++k) {
        kernels::squaredDistances(points.data(), points.rows(), points.rows(), across.col(k).data(),
                                  points.cols(), squares.col(k).data());
    }
    return squares;
}

MarginalLikelihood::MarginalLikelihood(const TrainingRows& rows, bool isotropic)
    : places_(rows.places), y_(rows.y),
      products_(gramOf(rows.lines.transpose(), RunContext()) / static_cast<double>(rows.lines.cols())),
      squares_(isotropic ? squaredDistancesBetween(places_, places_) : Matrix()) {}

MarginalLikelihood::Value MarginalLikelihood::at(const Hyperparameters& parameters) const {
    const Index count = y_.size();
    const bool isotropic = squares_.size() > 0;
    const Matrix scaled = isotropic ? Matrix() : places_ * parameters.scales.asDiagonal();
    const Matrix across = scaled.transpose();
    const double common = std::pow(parameters.scales[0], 2);
    // Each matrix is symmetric, so only what lies above its diagonal is computed.
    Matrix correlations(count, count);
    Matrix slopes(count, count);
    Matrix covariance(count, count);
    for (Index k = 0; k < count; ++k) {
        if (isotropic) {
            correlations.col(k).head(k) = common * squares_.col(k).head(k);
        } else {
            kernels::squaredDistances(scaled.data(), count, k, across.col(k).data(), scaled.cols(),
                                      correlations.col(k).data());
        }
        kernels::maternCorrelations(correlations.col(k).data(), slopes.col(k).data(), k);
        correlations(k, k) = 1;
        covariance.col(k).head(k + 1) = (parameters.smooth * correlations.col(k).head(k + 1) +
                                         parameters.straight * products_.col(k).head(k + 1))
                                            .array() +
                                        1;
        covariance(k, k) += parameters.noise;
    }
    const Cholesky root(std::move(covariance));
    const Vector weights = root.solve(y_);
    Value value{(weights.dot(y_) + root.logDeterminant()) / 2,
                Vector::Zero(varianceCount + (isotropic ? 1 : scaled.cols()))};
    // The gradient is half the sum of (inverse - weights weights') times the covariance's derivative.
    const Matrix inverse = root.inverse();
    Vector misfits(count);
    Vector totals = Vector::Zero(count);
    for (Index k = 0; k < count; ++k) {
        misfits.head(k + 1) = inverse.col(k).head(k + 1) - weights[k] * weights.head(k + 1);
        misfits[k] /= 2;
        value.gradient[0] +=
            parameters.smooth * kernels::dot(misfits.data(), correlations.col(k).data(), k + 1);
        value.gradient[1] +=
            parameters.straight * kernels::dot(misfits.data(), products_.col(k).data(), k + 1);
        value.gradient[2] += parameters.noise * misfits[k];
        misfits.head(k).array() *= parameters.smooth * slopes.col(k).head(k).array();
        if (isotropic) {
            value.gradient[varianceCount] -= common * kernels::dot(misfits.data(), squares_.col(k).data(), k);
            continue;
        }
        totals.head(k) += misfits.head(k);
        totals[k] += misfits.head(k).sum();
        for (Index j = 0; j < scaled.cols(); ++j) {
            value.gradient[varianceCount + j] +=
                2 * scaled(k, j) * kernels::dot(misfits.data(), scaled.col(j).data(), k);
        }
    }
    if (!isotropic) {
        value.gradient.tail(scaled.cols()) -= dotColumns(scaled.cwiseAbs2(), totals);
    }
    return value;
}

}  // namespace covaria::gp
