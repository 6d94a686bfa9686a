#include "core/stats/correg/partial_regression.h"

#include "core/base/kernels.h"
#include "core/stats/correg/regression_kernels.h"

#include <cmath>

namespace covaria::correg {

PartialRegression::PartialRegression(const StructureCriterion& criterion)
    : criterion_(&criterion),
      factor_(Matrix::Zero(criterion.columns() + kernels::candidatePadding, predictorLimit)),
      projections_(predictorLimit), covariances_(Vector::Zero(factor_.rows())),
      variances_(Vector::Zero(factor_.rows())) {}

void PartialRegression::reset(Index response, const Indices& candidates) {
    response_ = response;
    candidates_ = &candidates;
    predictors_.clear();
    positions_.clear();
    unexplained_ = 1;
    const double* correlations = criterion_->correlations().col(response).data();
    for (Index i = 0; i < std::ssize(candidates); ++i) {
        covariances_[i] = correlations[candidates[i]];
        variances_[i] = 1;
    }
}

void PartialRegression::add(Index position) {
    if (variances_[position] <= StructureCriterion::collinearShare) {
        return;
    }
    const Indices& candidates = *candidates_;
    const Index count = std::ssize(candidates);
    const Index k = std::ssize(predictors_);
    const double inverseNorm = 1 / std::sqrt(variances_[position]);
    const double projection = covariances_[position] * inverseNorm;
    std::array<double, predictorLimit> own{};
    for (Index l = 0; l < k; ++l) {
        own[l] = factor_(position, l);
    }
    kernels::addPredictor({criterion_->correlations().col(candidates[position]).data(), candidates.data(),
                           count, factor_.data(), factor_.rows(), own.data(), k, inverseNorm, projection,
                           covariances_.data(), variances_.data()});
    variances_[position] = 0;
    for (Index j = 0; j <= k; ++j) {
        double entry = j == k ? 1 : 0;
        for (Index l = j; l < k; ++l) {
            entry -= own[l] * inverse_(j, l);
        }
        inverse_(j, k) = entry * inverseNorm;
        coefficients_[j] = (j == k ? 0 : coefficients_[j]) + inverse_(j, k) * projection;
        inverseVariances_[j] = (j == k ? 0 : inverseVariances_[j]) + inverse_(j, k) * inverse_(j, k);
    }
    projections_[k] = projection;
    unexplained_ -= projection * projection;
    predictors_.push_back(candidates[position]);
    positions_.push_back(position);
}

PartialRegression::Option PartialRegression::bestAddition() const {
    if (criterion_->pricesLinks()) {
        return bestPricedAddition();
    }
    Option best;
    for (Index i = 0; i < std::ssize(*candidates_); ++i) {
        // Comparing products spares a division for all but the few new leaders.
        if (covariances_[i] * covariances_[i] > best.share * variances_[i] && gain(i) > best.share &&
            criterion_->mayExplain((*candidates_)[i], response_)) {
            best = {(*candidates_)[i], i, gain(i)};
        }
    }
    return best;
}

PartialRegression::Option PartialRegression::bestPricedAddition() const {
    Option best;
    double lowest = infinity;
    for (Index i = 0; i < std::ssize(*candidates_); ++i) {
        const Index column = (*candidates_)[i];
        const double share = gain(i);
        const double left = std::max(unexplained_ - share, StructureCriterion::exactShare) *
                            criterion_->linkFactor(column, response_);
        if (left < lowest && share > 0 && criterion_->mayExplain(column, response_)) {
            lowest = left;
            best = {column, i, share};
        }
    }
    return best;
}

void PartialRegression::sharesAfterOneChange(Matrix& shares) const {
    const Index k = std::ssize(predictors_);
    const Index count = std::ssize(*candidates_);
    const double now = std::max(unexplained_, StructureCriterion::exactShare);
    for (Index j = 0; j <= k; ++j) {
        // What only predictor j gives is one direction, which goes back to the candidates and the response.
        double* along = shares.col(j).data();
        std::fill_n(along, count, 0.0);
        const double scale = j < k ? 1 / std::sqrt(inverseVariances_[j]) : 0;
        double response = 0;
        for (Index i = j; i < k; ++i) {
            kernels::addScaled(along, scale * inverse_(j, i), factor_.col(i).data(), count);
            response += scale * inverse_(j, i) * projections_[i];
        }
        auto column = shares.col(j).head(count).array();
        column =
            (unexplained_ + response * response -
             (covariances_.head(count).array() + response * column).square() /
                 (variances_.head(count).array() + column.square()).max(StructureCriterion::collinearShare))
                .max(StructureCriterion::exactShare) *
            (1 / now);
    }
}

PartialRegression::Option PartialRegression::cheapestRemoval() const {
    // Removing predictor j costs β_j² / (G⁻¹)_jj.
    const Index k = std::ssize(predictors_);
    Option cheapest;
    double lowest = infinity;
    for (Index j = 0; j < k; ++j) {
        const double share = coefficients_[j] * coefficients_[j] / inverseVariances_[j];
        if (const double left = (unexplained_ + share) / criterion_->linkFactor(predictors_[j], response_);
            left < lowest) {
            lowest = left;
            cheapest = {predictors_[j], positions_[j], share};
        }
    }
    return cheapest;
}

}  // namespace covaria::correg
