#include "core/clere/chain.h"

#include "core/base/kernels.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace covaria {
namespace {

constexpr int maxTerms = maxClereGroups + 1;
using SmallMatrix =
    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, maxTerms, maxTerms>;
using SmallVector = Eigen::Matrix<double, Eigen::Dynamic, 1, Eigen::ColMajor, maxTerms, 1>;
using GroupValues = std::array<double, maxClereGroups>;

/// Draws in proportion to exp(logWeights), which it overwrites.
Index drawGroup(GroupValues& logWeights, Index groups, Random& random) {
    const double largest = *std::max_element(logWeights.begin(), logWeights.begin() + groups);
    double total = 0;
    for (Index k = 0; k < groups; ++k) {
        const double gap = logWeights[k] - largest;
        // Most groups are the likeliest or far behind it, and need no exponential.
        if (gap == 0) {
            total += 1;
        } else if (gap > -30) {
            total += std::exp(gap);
        }
        logWeights[k] = total;
    }
    const double threshold = random.uniform() * total;
    Index group = 0;
    for (Index k = 0; k + 1 < groups; ++k) {
        group += logWeights[k] <= threshold ? 1 : 0;
    }
    return group;
}

}  // namespace

ClereChain::ClereChain(const RotatedData& data, const ClereParameters& theta, Indices groupOf, bool sparse)
    : data_(&data), sparse_(sparse), theta_(theta), groupOf_(std::move(groupOf)),
      groupSizes_(theta.groups(), 0), visitOrder_(firstIndices(data.x.cols())),
      design_(Matrix::Zero(data.x.rows(), theta.groups() + 1)), curvatures_(data.x.cols()),
      residualFloor_(1e-10 * data.responseVariance),
      effectFloor_(residualFloor_ / data.eigenvalues.maxCoeff()) {
    theta_.intercept -= data.responseMean;
    design_.col(0) = data.ones;
    for (Index j = 0; j < data.x.cols(); ++j) {
        design_.col(groupOf_[j] + 1) += data.x.col(j);
        ++groupSizes_[groupOf_[j]];
    }
    setVariances(theta.residualVariance, theta.effectVariance);
    refreshResiduals();
    weightedResiduals_ = residuals_.cwiseProduct(precisions_);
}

ClereParameters ClereChain::parameters() const {
    ClereParameters theta = theta_;
    theta.intercept += data_->responseMean;
    return theta;
}

void ClereChain::sweep(Random& random, Emptying emptying) {
    const Matrix& x = data_->x;
    const Index groups = theta_.groups();
    GroupValues logProportions{};
    for (Index k = 0; k < groups; ++k) {
        logProportions[k] = std::log(theta_.proportions[k]);
    }
    random.shuffle(visitOrder_);
    GroupValues logWeights{};
    for (const Index j : visitOrder_) {
        const double* column = x.col(j).data();
        if (curvaturesStale_) {
            curvatures_[j] = kernels::weightedDot(precisions_.data(), column, column, x.rows());
        }
        const Index current = groupOf_[j];
        const bool needsMembers = emptying == Emptying::Forbidden && (!sparse_ || current > 0);
        if (needsMembers && groupSizes_[current] == 1) {
            continue;
        }
        const double slope = kernels::dot(column, weightedResiduals_.data(), x.rows());
        for (Index k = 0; k < groups; ++k) {
            const double change = theta_.groupMeans[k] - theta_.groupMeans[current];
            logWeights[k] = logProportions[k] + change * (slope - 0.5 * change * curvatures_[j]);
        }
        const Index drawn = drawGroup(logWeights, groups, random);
        if (drawn != current) {
            moveColumn(j, drawn);
        }
    }
    curvaturesStale_ = false;
}

void ClereChain::moveColumn(Index column, Index group) {
    const Index from = groupOf_[column];
    const double* values = data_->x.col(column).data();
    const Index rows = design_.rows();
    kernels::addWeighted(weightedResiduals_.data(), theta_.groupMeans[from] - theta_.groupMeans[group],
                         precisions_.data(), values, rows);
    kernels::addScaled(design_.col(from + 1).data(), -1, values, rows);
    kernels::addScaled(design_.col(group + 1).data(), 1, values, rows);
    --groupSizes_[from];
    ++groupSizes_[group];
    groupOf_[column] = group;
}

void ClereChain::maximize(int maxSteps, double tolerance) {
    for (Index k = 0; k < theta_.groups(); ++k) {
        // Only the zero group can be empty; half a column's weight lets it fill again.
        theta_.proportions[k] = std::max(0.5, static_cast<double>(groupSizes_[k]));
    }
    theta_.proportions /= theta_.proportions.sum();
    refreshResiduals();
    for (int step = 0; step < maxSteps; ++step) {
        updateMeans();
        if (updateVariances() < tolerance) {
            break;
        }
    }
    weightedResiduals_ = residuals_.cwiseProduct(precisions_);
    orderGroups();
}

/// Weighted least squares for (β₀, b), solved for the change so that collinear groups keep their means.
void ClereChain::updateMeans() {
    const Index terms = design_.cols();
    const Index rows = design_.rows();
    SmallMatrix normal = SmallMatrix::Zero(terms, terms);
    SmallVector change = SmallVector::Zero(terms);
    const auto fixed = [&](Index term) { return sparse_ && term == 1; };
    for (Index a = 0; a < terms; ++a) {
        if (!fixed(a)) {
            const double* column = design_.col(a).data();
            change[a] = kernels::weightedDot(precisions_.data(), column, residuals_.data(), rows);
            for (Index b = 0; b <= a; ++b) {
                normal(a, b) =
                    fixed(b) ? 0
                             : kernels::weightedDot(precisions_.data(), column, design_.col(b).data(), rows);
            }
        }
        // Columns that cancel, such as x and -x, sum to rounding error: that must not set a mean.
        const bool cancels = a > 0 && design_.col(a).squaredNorm() < 1e-20 * data_->eigenvalues.maxCoeff();
        normal(a, a) = fixed(a) || cancels ? 1e300 : normal(a, a) * (1 + 1e-11);
    }
    const Eigen::LLT<SmallMatrix> cholesky(normal);
    if (cholesky.info() != Eigen::Success) {
        return;
    }
    cholesky.solveInPlace(change);
    theta_.intercept += change[0];
    theta_.groupMeans += change.tail(terms - 1);
    refreshResiduals();
}

/// A Fisher scoring step on (σ², γ²): it regresses the squared residuals on 1 and λ². Unlike the paper's
/// inner EM, it can leave zero again. Returns the gain in log-likelihood.
double ClereChain::updateVariances() {
    const Index rows = design_.rows();
    const double* eigenvalues = data_->eigenvalues.data();
    scratch_ = precisions_.array().square() * data_->directions.array();
    const double ones = scratch_.sum();
    const double mixed = kernels::dot(scratch_.data(), eigenvalues, rows);
    const double squares = kernels::weightedDot(scratch_.data(), eigenvalues, eigenvalues, rows);
    scratch_ = (precisions_.array() * residuals_.array()).square();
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

    const double before = gaussianLogLikelihood();
    for (int halving = 0; halving < 8; ++halving) {
        setVariances(residual, effect);
        if (const double gain = gaussianLogLikelihood() - before; gain > -1e-9) {
            return gain;
        }
        residual = (residual + oldResidual) / 2;
        effect = (effect + oldEffect) / 2;
    }
    setVariances(oldResidual, oldEffect);
    return 0;
}

/// Relabels the groups by rising mean, so that averages over iterations do not mix groups.
void ClereChain::orderGroups() {
    const Index first = sparse_ ? 1 : 0;
    if (std::is_sorted(theta_.groupMeans.begin() + first, theta_.groupMeans.end())) {
        return;
    }
    Indices order = firstIndices(theta_.groups());
    std::stable_sort(order.begin() + first, order.end(),
                     [&](Index a, Index b) { return theta_.groupMeans[a] < theta_.groupMeans[b]; });
    const ClereParameters oldTheta = theta_;
    const Matrix oldDesign = design_;
    const Indices oldSizes = groupSizes_;
    Indices newLabel(order.size());
    for (Index k = 0; k < theta_.groups(); ++k) {
        theta_.groupMeans[k] = oldTheta.groupMeans[order[k]];
        theta_.proportions[k] = oldTheta.proportions[order[k]];
        design_.col(k + 1) = oldDesign.col(order[k] + 1);
        groupSizes_[k] = oldSizes[order[k]];
        newLabel[order[k]] = k;
    }
    for (Index& group : groupOf_) {
        group = newLabel[group];
    }
}

void ClereChain::setVariances(double residualVariance, double effectVariance) {
    theta_.residualVariance = std::max(residualVariance, residualFloor_);
    theta_.effectVariance = std::max(effectVariance, effectFloor_);
    scratch_ = theta_.residualVariance + theta_.effectVariance * data_->eigenvalues.array();
    precisions_ = scratch_.cwiseInverse();
    scratch_ *= 2 * std::numbers::pi;
    kernels::logarithms(scratch_.data(), scratch_.size());
    logDeterminant_ = kernels::dot(scratch_.data(), data_->directions.data(), scratch_.size());
    curvaturesStale_ = true;
}

void ClereChain::refreshResiduals() {
    residuals_ = data_->y - theta_.intercept * data_->ones;
    for (Index k = 0; k < theta_.groups(); ++k) {
        kernels::addScaled(residuals_.data(), -theta_.groupMeans[k], design_.col(k + 1).data(),
                           design_.rows());
    }
}

double ClereChain::gaussianLogLikelihood() const {
    const double* residuals = residuals_.data();
    return -0.5 *
           (logDeterminant_ + kernels::weightedDot(precisions_.data(), residuals, residuals, design_.rows()));
}

double ClereChain::completeLogLikelihood() const {
    const double distance = (weightedResiduals_.array().square() / precisions_.array()).sum();
    double logLikelihood = -0.5 * (logDeterminant_ + distance);
    for (Index k = 0; k < theta_.groups(); ++k) {
        logLikelihood += static_cast<double>(groupSizes_[k]) * std::log(theta_.proportions[k]);
    }
    return logLikelihood;
}

Vector ClereChain::expectedEffects(const Vector& groupEffects) const {
    // At its floor γ² stands for 0, and must not turn zero effects into specks.
    if (theta_.effectVariance < 2 * effectFloor_) {
        return groupEffects;
    }
    const Vector residuals = data_->y - theta_.intercept * data_->ones - data_->x * groupEffects;
    const Vector weighted = theta_.effectVariance * residuals.cwiseProduct(precisions_);
    return groupEffects + data_->x.transpose() * weighted;
}

}  // namespace covaria
