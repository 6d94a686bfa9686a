#include "core/stats/clere/probit.h"

#include "core/base/kernels.h"
#include "core/base/products.h"
#include "core/base/statistics.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covaria::clere {

namespace {

/// A standard normal variate, given that it exceeds `bound`.
double normalAbove(double bound, Random& random) {
    if (bound < 0.3) {
        double value = random.normal();
        while (value < bound) {
            value = random.normal();
        }
        return value;
    }
    // An exponential proposal (Robert 1995).
    const double rate = (bound + std::sqrt(bound * bound + 4)) / 2;
    while (true) {
        const double value = bound - std::log(1 - random.uniform()) / rate;
        if (random.uniform() < std::exp(-(value - rate) * (value - rate) / 2)) {
            return value;
        }
    }
}

/// Each row's likelihood, as a Gaussian in its linear predictor less the reference, in natural parameters.
struct Sites {
    Eigen::ArrayXd precisions;
    Eigen::ArrayXd shifts;
};

/// The posterior of the random effects v under the sites; they add U S v to the linear predictor.
struct SitePosterior {
    Matrix weighted;  ///< U' diag(precisions) U
    Vector shift;     ///< U' shifts
    Eigen::LLT<Matrix> factor;

    SitePosterior(const Matrix& basis, const Vector& scales, const Sites& sites, const RunContext& context)
        : weighted(gramOf(sites.precisions.sqrt().matrix().asDiagonal() * basis, context)),
          shift(basis.transpose() * sites.shifts.matrix()),
          factor(Matrix::Identity(basis.cols(), basis.cols()) +
                 scales.asDiagonal() * weighted * scales.asDiagonal()) {}
};

}  // namespace

Vector drawLatent(ClereChain& chain, const Vector& classes, Random& random) {
    const RotatedData& data = chain.data();
    const MixedModel& model = chain.model();
    const Vector& residuals = chain.residuals();
    const double noise = model.theta().residualVariance;
    Vector latent = Vector::Zero(classes.size());
    for (Index i = 0; i < data.basis.cols(); ++i) {
        const double share = model.theta().effectVariance * data.eigenvalues[i] * model.precisions()[i];
        const double signal =
            chain.response()[i] - (1 - share) * residuals[i] + std::sqrt(share * noise) * random.normal();
        kernels::addScaled(latent.data(), signal, data.basis.col(i).data(), latent.size());
    }
    const double deviation = std::sqrt(noise);
    for (Index row = 0; row < latent.size(); ++row) {
        const double side = classes[row] > 0 ? 1 : -1;
        latent[row] += side * deviation * normalAbove(-side * latent[row] / deviation, random);
    }
    return latent;
}

ProbitLikelihood::ProbitLikelihood(const RotatedData& data, const Vector& classes, double effectVariance,
                                   Vector reference, const RunContext& context)
    : reference_(std::move(reference)) {
    const Matrix& basis = data.basis;
    const Index n = basis.rows();
    const Vector scales = (effectVariance * data.eigenvalues.head(basis.cols())).cwiseSqrt();
    const Vector offsets = basis * reference_.head(basis.cols());
    Sites sites{Eigen::ArrayXd::Zero(n), Eigen::ArrayXd::Zero(n)};
    double previous = infinity;
    constexpr int lastRound = 59;
    for (int round = 0; round <= lastRound; ++round) {
        const SitePosterior posterior(basis, scales, sites, context);
        const Matrix root = posterior.factor.matrixL().solve(Matrix(scales.asDiagonal()));
        const Vector whitened = root * posterior.shift;
        const Matrix loadings = root * basis.transpose();
        atReference_ =
            whitened.squaredNorm() / 2 - posterior.factor.matrixLLT().diagonal().array().log().sum();
        predictiveVariance_ = 0;
        for (Index row = 0; row < n; ++row) {
            // The cavity: what the other rows say of this one.
            const double precision = sites.precisions[row];
            const double shift = sites.shifts[row];
            const double marginalVariance = loadings.col(row).squaredNorm();
            const double shrink = 1 - precision * marginalVariance;
            const double variance = marginalVariance / shrink;
            const double mean = (loadings.col(row).dot(whitened) - shift * marginalVariance) / shrink;
            const double side = (classes[row] > 0 ? 1 : -1) / std::sqrt(1 + variance);
            const double z = side * (offsets[row] + mean);
            const double logMass = logNormalCdf(z);
            atReference_ +=
                logMass - std::log(shrink) / 2 -
                shrink * (2 * mean * shift + variance * shift * shift - precision * mean * mean) / 2;
            predictiveVariance_ += variance / static_cast<double>(n);

            const double ratio = std::exp(-z * z / 2 - logMass) / std::sqrt(2 * std::numbers::pi);
            const double curvature = side * side * std::clamp(ratio * (z + ratio), 0.0, 1.0);
            constexpr double damping = 0.6;  // All sites move at once.
            sites.precisions[row] += damping * (curvature / (1 - variance * curvature) - precision);
            sites.shifts[row] +=
                damping * ((side * ratio + mean * curvature) / (1 - variance * curvature) - shift);
        }
        if (round == lastRound || (round >= 6 && std::abs(atReference_ - previous) < 1e-4)) {
            const Matrix spread = root * posterior.weighted;
            curvature_ = posterior.weighted - spread.transpose() * spread;
            slope_ = posterior.shift - spread.transpose() * whitened;
            break;
        }
        previous = atReference_;
    }
}

double ProbitLikelihood::operator()(const Vector& means) const {
    const Vector change = (means - reference_).head(slope_.size());
    return atReference_ + change.dot(slope_ - curvature_ * change / 2);
}

}  // namespace covaria::clere
