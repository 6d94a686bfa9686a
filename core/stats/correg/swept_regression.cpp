#include "core/stats/correg/swept_regression.h"

namespace covaria::correg {

SweptRegression::SweptRegression(const StructureCriterion& criterion, Index response,
                                 const Predictors& offered)
    : criterion_(criterion), response_(response), offered_(offered), last_(std::ssize(offered)) {
    for (Index j = 0; j < last_; ++j) {
        const double* correlations = criterion.correlations().col(offered[j]).data();
        for (Index i = j; i < last_; ++i) {
            swept_(i, j) = correlations[offered[i]];
        }
        swept_(last_, j) = correlations[response];
    }
    swept_(last_, last_) = 1;
    for (Index j = 0; j < last_; ++j) {
        if (swept_(j, j) > StructureCriterion::collinearShare) {
            sweep(j);
            isIn_[j] = true;
            ++size_;
        }
    }
}

void SweptRegression::sweep(Index position) {
    std::array<double, predictorLimit + 1> own{};
    for (Index i = 0; i <= last_; ++i) {
        own[i] = swept_(std::max(i, position), std::min(i, position));
    }
    const double inverse = 1 / own[position];
    for (Index j = 0; j <= last_; ++j) {
        const double factor = own[j] * inverse;
        for (Index i = j; i <= last_; ++i) {
            swept_(i, j) -= factor * own[i];
        }
    }
    for (Index i = 0; i <= last_; ++i) {
        swept_(std::max(i, position), std::min(i, position)) = own[i] * inverse;
    }
    swept_(position, position) = -inverse;
}

void SweptRegression::remove(Index position) {
    sweep(position);
    isIn_[position] = false;
    --size_;
}

Predictors SweptRegression::predictors() const {
    Predictors kept;
    for (Index j = 0; j < last_; ++j) {
        if (isIn_[j]) {
            kept.push_back(offered_[j]);
        }
    }
    return kept;
}

PartialRegression::Option SweptRegression::cheapestRemoval() const {
    PartialRegression::Option cheapest;
    double lowest = infinity;
    for (Index j = 0; j < last_; ++j) {
        if (!isIn_[j]) {
            continue;
        }
        const double share = -swept_(last_, j) * swept_(last_, j) / swept_(j, j);
        if (const double left = (unexplained() + share) / criterion_.linkFactor(offered_[j], response_);
            left < lowest) {
            lowest = left;
            cheapest = {offered_[j], j, share};
        }
    }
    return cheapest;
}

}  // namespace covaria::correg
