#include "tests/core/stats/clere/enumeration.h"

#include <Eigen/Cholesky>

#include <array>
#include <numbers>
#include <utility>

namespace covaria::test {
namespace {

Eigen::LLT<Matrix> covarianceOf(const Matrix& x, const clere::ClereParameters& theta) {
    return Eigen::LLT<Matrix>(theta.residualVariance * Matrix::Identity(x.rows(), x.rows()) +
                              theta.effectVariance * x * x.transpose());
}

Vector residualsOf(const Matrix& x, const Vector& y, const clere::ClereParameters& theta,
                   const Indices& groupOf) {
    return (y - x * Vector(theta.groupMeans(groupOf))).array() - theta.intercept;
}

/// Counts in base `groups`; false after the last partition.
bool nextPartition(Indices& groupOf, Index groups) {
    for (Index& group : groupOf) {
        group = (group + 1) % groups;
        if (group > 0) {
            return true;
        }
    }
    return false;
}

}  // namespace

double denseLogLikelihood(const Matrix& x, const Vector& y, const clere::ClereParameters& theta,
                          const Indices& groupOf) {
    const Eigen::LLT<Matrix> covariance = covarianceOf(x, theta);
    const Vector residuals = residualsOf(x, y, theta, groupOf);
    return -0.5 * (static_cast<double>(x.rows()) * std::log(2 * std::numbers::pi) +
                   residuals.dot(covariance.solve(residuals))) -
           covariance.matrixLLT().diagonal().array().log().sum() +
           theta.proportions(groupOf).array().log().sum();
}

ExactPosterior enumeratePartitions(const Matrix& x, const Vector& y, const clere::ClereParameters& theta) {
    const Eigen::LLT<Matrix> covariance = covarianceOf(x, theta);
    ExactPosterior exact{0, 0, Matrix::Zero(x.cols(), theta.groups()), Vector::Zero(x.cols())};
    double total = 0;
    double squares = 0;
    Indices groupOf(x.cols(), 0);
    do {
        const double joint = std::exp(denseLogLikelihood(x, y, theta, groupOf));
        total += joint;
        squares += joint * joint;
        const Vector weighted = covariance.solve(residualsOf(x, y, theta, groupOf));
        exact.effects +=
            joint * (theta.groupMeans(groupOf) + theta.effectVariance * x.transpose() * weighted);
        for (Index j = 0; j < x.cols(); ++j) {
            exact.membership(j, groupOf[j]) += joint;
        }
    } while (nextPartition(groupOf, theta.groups()));
    return {std::log(total), std::log(squares / total), exact.membership / total, exact.effects / total};
}

clere::ClereParameters exactMaximum(const Matrix& x, const Vector& y, clere::ClereParameters theta) {
    double best = enumeratePartitions(x, y, theta).logLikelihood;
    const auto improves = [&](int parameter, double step) {
        clere::ClereParameters moved = theta;
        const std::array values{&moved.intercept,         moved.groupMeans.data(), &moved.groupMeans[1],
                                moved.proportions.data(), &moved.residualVariance, &moved.effectVariance};
        *values[parameter] =
            parameter < 3 ? *values[parameter] + step : *values[parameter] * std::exp(step) + 1e-5;
        moved.proportions /= moved.proportions.sum();
        const double logLikelihood = enumeratePartitions(x, y, moved).logLikelihood;
        theta = logLikelihood > best + 1e-4 ? moved : theta;
        return std::exchange(best, std::max(best, logLikelihood)) + 1e-4 < logLikelihood;
    };
    for (const double step : {0.4, 0.1, 0.02}) {
        for (bool moving = true; moving;) {
            moving = false;
            for (int parameter = 0; parameter < 6; ++parameter) {
                moving = improves(parameter, step) || improves(parameter, -step) || moving;
            }
        }
    }
    return theta;
}

}  // namespace covaria::test
