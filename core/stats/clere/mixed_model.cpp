#include "core/stats/clere/mixed_model.h"

#include "core/base/kernels.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covaria::clere {

MixedModel::MixedModel(const RotatedData& data, const ClereParameters& theta, bool sparse, double noiseFloor)
    : data_(&data), sparse_(sparse), residualFloor_(noiseFloor * data.responseVariance),
      effectFloor_(1e-10 * data.responseVariance / data.eigenvalues.maxCoeff()) {
    setTheta(theta);
}

void MixedModel::setTheta(const ClereParameters& theta) {
    const bool same = precisions_.size() > 0 && theta.residualVariance == theta_.residualVariance &&
                      theta.effectVariance == theta_.effectVariance;
    theta_ = theta;
    if (!same) {
        setVariances(theta.residualVariance, theta.effectVariance);
    }
}

void MixedModel::residuals(const Matrix& design, const Vector& y, Eigen::Ref<Vector> into) const {
    into = y;
    for (Index term = 0; term < design.cols(); ++term) {
        kernels::addScaled(into.data(), term == 0 ? -theta_.intercept : -theta_.groupMeans[term - 1],
                           design.col(term).data(), y.size());
    }
}

double MixedModel::logLikelihood(const Vector& residuals) const {
    return -0.5 * (logDeterminant_ + kernels::weightedDot(precisions_.data(), residuals.data(),
                                                          residuals.data(), residuals.size()));
}

void MixedModel::maximize(std::span<const Matrix> designs, const Vector& y, int maxSteps, double tolerance) {
    residuals_.resize(y.size(), std::ssize(designs));
    for (Index m = 0; m < residuals_.cols(); ++m) {
        residuals(designs[m], y, residuals_.col(m));
    }
    for (int step = 0; step < maxSteps; ++step) {
        updateMeans(designs);
        squares_.setZero(y.size());
        for (Index m = 0; m < residuals_.cols(); ++m) {
            residuals(designs[m], y, residuals_.col(m));
            const double* own = residuals_.col(m).data();
            kernels::addWeighted(squares_.data(), 1 / static_cast<double>(designs.size()), own, own,
                                 y.size());
        }
        if (updateVariances() < tolerance) {
            break;
        }
    }
}

/// The lower triangle of M'R⁻¹M, summed over the designs. A mean that must not move gets a huge diagonal.
MixedModel::SmallMatrix MixedModel::normalMatrix(std::span<const Matrix> designs) const {
    const Index terms = designs.front().cols();
    SmallMatrix normal = SmallMatrix::Zero(terms, terms);
    for (Index a = 0; a < terms; ++a) {
        double size = 0;
        for (const Matrix& design : designs) {
            const double* column = design.col(a).data();
            size += kernels::dot(column, column, design.rows());
            for (Index b = 0; b <= a; ++b) {
                normal(a, b) +=
                    kernels::weightedDot(precisions_.data(), column, design.col(b).data(), design.rows());
            }
        }
        // Columns that cancel, such as x and -x, sum to rounding error: that must not set a mean.
        const bool cancels = a > 0 && size < 1e-12 * data_->unit * data_->unit;
        normal(a, a) = (sparse_ && a == 1) || cancels ? 1e300 : normal(a, a) * (1 + 1e-11);
    }
    return normal;
}

/// Weighted least squares for (β₀, b), solved for the change so that collinear groups keep their means.
void MixedModel::updateMeans(std::span<const Matrix> designs) {
    const Eigen::LLT<SmallMatrix> cholesky(normalMatrix(designs));
    if (cholesky.info() != Eigen::Success) {
        return;
    }
    Eigen::Matrix<double, Eigen::Dynamic, 1, Eigen::ColMajor, maxClereGroups + 1, 1> change;
    change.setZero(cholesky.rows());
    for (Index m = 0; m < residuals_.cols(); ++m) {
        for (Index term = 0; term < change.size(); ++term) {
            change[term] += kernels::weightedDot(precisions_.data(), designs[m].col(term).data(),
                                                 residuals_.col(m).data(), residuals_.rows());
        }
    }
    cholesky.solveInPlace(change);
    shiftMeans(change);
}

void MixedModel::shiftMeans(const Eigen::Ref<const Vector>& change) {
    theta_.intercept += change[0];
    const Index moving = theta_.groups() - (sparse_ ? 1 : 0);
    theta_.groupMeans.tail(moving) += change.tail(moving);
}

void MixedModel::redraw(const Matrix& design, const Vector& y, const ClereParameters& estimate,
                        bool noiseIsKnown, Random& random) {
    residuals_.resize(y.size(), 1);
    residuals(design, y, residuals_.col(0));
    updateMeans({&design, 1});
    if (const Eigen::LLT<SmallMatrix> cholesky(normalMatrix({&design, 1}));
        cholesky.info() == Eigen::Success) {
        Vector error(design.cols());
        for (double& value : error) {
            value = random.normal();
        }
        shiftMeans(cholesky.matrixU().solve(error));
    }

    Vector left(y.size());
    residuals(design, y, left);
    const auto rank = static_cast<double>(data_->rank);
    const double eigenvalue = data_->eigenvalues.sum() / rank;
    const double total = estimate.residualVariance + estimate.effectVariance * eigenvalue;
    for (int trial = 0; trial < 6; ++trial) {
        const bool ofNoise = !noiseIsKnown && trial % 2 == 0;
        const double noise = theta_.residualVariance;
        const double effect = theta_.effectVariance;
        // Steps of many sizes, since either variance may be known closely or hardly at all.
        const double step = std::sqrt(total / rank / (ofNoise ? 1 : eigenvalue)) *
                            std::exp(random.uniform(-4, 1.5)) * random.normal();
        const double before = logLikelihood(left);
        setVariances(ofNoise ? std::pow(std::sqrt(noise) + step, 2) : noise,
                     ofNoise ? effect : std::pow(std::sqrt(effect) + step, 2));
        if (random.uniform() >= std::exp(logLikelihood(left) - before)) {
            setVariances(noise, effect);
        }
    }
}

/// A Fisher scoring step on (σ², γ²): it regresses the squared residuals on 1 and λ². Unlike the paper's
/// inner EM, it can leave zero again. Returns the gain in log-likelihood.
double MixedModel::updateVariances() {
    const Index rows = squares_.size();
    const double* eigenvalues = data_->eigenvalues.data();
    scratch_ = precisions_.array().square() * data_->directions.array();
    const double ones = scratch_.sum();
    const double mixed = kernels::dot(scratch_.data(), eigenvalues, rows);
    const double squares = kernels::weightedDot(scratch_.data(), eigenvalues, eigenvalues, rows);
    scratch_ = precisions_.array().square() * squares_.array();
    const double residualScore = scratch_.sum();
    const double effectScore = kernels::dot(scratch_.data(), eigenvalues, rows);

    const double oldResidual = theta_.residualVariance;
    const double oldEffect = theta_.effectVariance;
    const double determinant = ones * squares - mixed * mixed;
    // Equal eigenvalues cannot tell the two variances apart.
    double effect = determinant > 1e-12 * ones * squares
                        ? (ones * effectScore - mixed * residualScore) / determinant
                        : oldEffect;
    effect = std::max(effect, effectFloor_);
    double residual = (residualScore - mixed * effect) / ones;
    if (residual < residualFloor_) {
        residual = residualFloor_;
        effect = std::max((effectScore - mixed * residual) / squares, effectFloor_);
    }

    const auto meanLogLikelihood = [&] {
        return -0.5 * (logDeterminant_ + kernels::dot(precisions_.data(), squares_.data(), rows));
    };
    const double before = meanLogLikelihood();
    for (int halving = 0; halving < 8; ++halving) {
        setVariances(residual, effect);
        if (const double gain = meanLogLikelihood() - before; gain > -1e-9) {
            return gain;
        }
        residual = (residual + oldResidual) / 2;
        effect = (effect + oldEffect) / 2;
    }
    setVariances(oldResidual, oldEffect);
    return 0;
}

void MixedModel::setVariances(double residualVariance, double effectVariance) {
    theta_.residualVariance = std::max(residualVariance, residualFloor_);
    theta_.effectVariance = std::max(effectVariance, effectFloor_);
    scratch_ = theta_.residualVariance + theta_.effectVariance * data_->eigenvalues.array();
    precisions_ = scratch_.cwiseInverse();
    scratch_ *= 2 * std::numbers::pi;
    kernels::logarithms(scratch_.data(), scratch_.size());
    logDeterminant_ = kernels::dot(scratch_.data(), data_->directions.data(), scratch_.size());
}

}  // namespace covaria::clere
