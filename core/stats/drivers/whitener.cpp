#include "core/stats/drivers/whitener.h"

#include "core/base/products.h"

#include <Eigen/Cholesky>

namespace covaria::drivers {

SparseMatrix filterMatrix(const Autoregression& autoregression, const Indices& stretches, Index rows) {
    std::vector<Eigen::Triplet<double, Index>> entries;
    entries.reserve(rows * (autoregression.order() + 1));
    for (Index row = 0, earlier = 0; row < rows; ++row) {
        earlier =
            autoregression.order() > 0 && row > 0 && stretches[row] == stretches[row - 1] ? earlier + 1 : 0;
        const Vector& weights = autoregression.filter(earlier);
        for (Index lag = 0; lag < weights.size(); ++lag) {
            entries.emplace_back(row, row - lag, weights[lag]);
        }
    }
    SparseMatrix filter(rows, rows);
    filter.setFromTriplets(entries.begin(), entries.end());
    return filter;
}

Whitener::Whitener(const SparseMatrix& filter, const RandomEffects& effects,
                   const VarianceComponents& components)
    : filter_(filter), diagonal_(filter.nonZeros() == filter.rows() ? Vector(filter.diagonal()) : Vector()) {
    std::vector<Eigen::Triplet<double, Index>> entries;
    for (Index k = 0; k < components.ratios.size(); ++k) {
        if (const RandomEffects::Kind& kind = effects.kinds[k]; components.ratios[k] > 0) {
            kinds_.push_back({std::ssize(entries), kind.count, kind.ofLots});
            freedoms_.push_back(components.freedoms[k]);
            for (Index j = 0; j < kind.count; ++j) {
                entries.emplace_back(kind.first + j, std::ssize(entries), std::sqrt(components.ratios[k]));
            }
        }
    }
    const Index count = std::ssize(entries);
    SparseMatrix chosen(effects.design.cols(), count);
    chosen.setFromTriplets(entries.begin(), entries.end());
    shifts_ = filter_ * SparseMatrix(effects.design * chosen);
    const Matrix identity = Matrix::Identity(count, count);
    inverse_ = (Matrix(SparseMatrix(shifts_.transpose() * shifts_)) + identity).llt().solve(identity);
}

Vector Whitener::operator()(const Vector& values) const {
    Vector whitened(size());
    if (diagonal_.size() > 0) {
        whitened.head(rows()) = diagonal_.cwiseProduct(values);
    } else {
        whitened.head(rows()).noalias() = filter_ * values;
    }
    if (shifts_.cols() > 0) {
        const Vector shifts = dotColumns(inverse_, Vector(shifts_.transpose() * whitened.head(rows())));
        whitened.head(rows()).noalias() -= shifts_ * shifts;
        whitened.tail(shifts.size()) = shifts;
    }
    return whitened;
}

Vector Whitener::rowWeights(const Vector& whitened) const {
    return filter_.transpose() * whitened.head(rows());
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
