#include "core/stats/drivers/whitener.h"

#include "core/base/cholesky.h"
#include "core/base/products.h"

namespace covaria::drivers {

BandMatrix filterMatrix(const Autoregression& autoregression, const Indices& stretches, Index rows) {
    BandMatrix filter{Matrix::Zero(rows, autoregression.order() + 1)};
    for (Index row = 0, earlier = 0; row < rows; ++row) {
        earlier =
            autoregression.order() > 0 && row > 0 && stretches[row] == stretches[row - 1] ? earlier + 1 : 0;
        const Vector& weights = autoregression.filter(earlier);
        filter.diagonals.row(row).head(weights.size()) = weights.transpose();
    }
    return filter;
}

Whitener::Whitener(const BandMatrix& filter, const RandomEffects& effects,
                   const VarianceComponents& components)
    : filter_(filter) {
    Vector scales = Vector::Zero(effects.design.cols());
    Index count = 0;
    for (Index k = 0; k < components.ratios.size(); ++k) {
        if (const RandomEffects::Kind& kind = effects.kinds[k]; components.ratios[k] > 0) {
            kinds_.push_back({count, kind.count, kind.ofLots});
            freedoms_.push_back(components.freedoms[k]);
            scales.segment(kind.first, kind.count).setConstant(std::sqrt(components.ratios[k]));
            count += kind.count;
        }
    }
    shifts_ = effects.design.filtered(filter, scales);
    inverse_ = Cholesky(shifts_.gram() + Matrix::Identity(count, count)).inverse();
}

Vector Whitener::operator()(const Vector& values) const {
    Vector whitened = Vector::Zero(size());
    filter_.addProduct(values, whitened);
    if (shifts_.cols() > 0) {
        const Vector shifts = dotColumns(inverse_, shifts_.transposeTimes(whitened));
        shifts_.addProduct(-shifts, whitened);
        whitened.tail(shifts.size()) = shifts;
    }
    return whitened;
}

Vector Whitener::rowWeights(const Vector& whitened) const {
    return filter_.transposeTimes(whitened);
}

Whitener::Strata Whitener::strataOf(const Vector& whitened) const {
    Strata strata;
    const double squares = whitened.squaredNorm();
    double reason = 0;
    for (Index k = 0; k < std::ssize(kinds_) && squares > 0; ++k) {
        const double share =
            whitened.segment(rows() + kinds_[k].first, kinds_[k].count).squaredNorm() / squares;
        (kinds_[k].ofLots ? strata.ofLots : strata.ofDrift) += share;
        reason += share * share / std::max(freedoms_[k], 1.0);
    }
    strata.freedom = reason > 0 ? 1 / reason : infinity;
    return strata;
}

}  // namespace covaria::drivers
