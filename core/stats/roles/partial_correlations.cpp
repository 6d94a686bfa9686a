#include "core/stats/roles/partial_correlations.h"

#include "core/base/products.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>

namespace covaria::roles {
namespace {

/// Keeps a column that others determine exactly from dividing by 0.
constexpr double ridge = 1e-9;

Matrix sideBySide(const std::vector<Vector>& columns) {
    Matrix matrix(columns.front().size(), std::ssize(columns));
    for (Index k = 0; k < matrix.cols(); ++k) {
        matrix.col(k) = columns[k];
    }
    return matrix;
}

Vector solved(const Matrix& correlations, const Indices& predictors, Index target) {
    const Matrix among = correlations(predictors, predictors);
    return among.llt().solve(Vector(correlations(predictors, target)));
}

}  // namespace

PartialCorrelations::PartialCorrelations(const Matrix& columns, bool ordered)
    : correlations_(gramOf(columns, RunContext())),
      lengths_(correlations_.diagonal().cwiseSqrt().cwiseMax(1e-150)),
      autocorrelations_(Vector::Zero(columns.cols())), rows_(static_cast<double>(columns.rows())) {
    correlations_ =
        lengths_.cwiseInverse().asDiagonal() * correlations_ * lengths_.cwiseInverse().asDiagonal();
    correlations_.diagonal().setConstant(1 + ridge);
    for (Index k = 0; k < columns.cols() && ordered; ++k) {
        const Index pairs = columns.rows() - 1;
        autocorrelations_[k] =
            columns.col(k).head(pairs).dot(columns.col(k).tail(pairs)) / lengths_[k] / lengths_[k];
    }
}

PartialCorrelations::PartialCorrelations(const std::vector<Vector>& columns, bool ordered)
    : PartialCorrelations(sideBySide(columns), ordered) {}

double PartialCorrelations::operator()(Index one, Index other, const Indices& given) const {
    if (given.empty()) {
        return correlations_(one, other);
    }
    const double shared = correlations_(given, other).dot(solved(correlations_, given, one));
    const double left = (1 + ridge - rSquared(one, given)) * (1 + ridge - rSquared(other, given));
    return (correlations_(one, other) - shared) / std::sqrt(std::max(left, ridge * ridge));
}

double PartialCorrelations::effectiveRows(Index one, Index other) const {
    const double shared = std::max(autocorrelations_[one] * autocorrelations_[other], 0.0);
    return rows_ * (1 - shared) / (1 + shared);
}

double PartialCorrelations::zScore(Index one, Index other, const Indices& given) const {
    const double freedom = effectiveRows(one, other) - static_cast<double>(given.size()) - 3;
    return std::atanh(std::min(std::abs((*this)(one, other, given)), 1 - ridge)) *
           std::sqrt(std::max(freedom, 0.0));
}

double PartialCorrelations::rSquared(Index target, const Indices& predictors) const {
    return predictors.empty()
               ? 0
               : correlations_(predictors, target).dot(solved(correlations_, predictors, target));
}

Vector PartialCorrelations::slopes(Index target, const Indices& predictors) const {
    return lengths_[target] * solved(correlations_, predictors, target).cwiseQuotient(lengths_(predictors));
}

Indices PartialCorrelations::select(Index target, Indices candidates, const Indices& given, double leastZ,
                                    Index most) const {
    Indices chosen;
    while (std::ssize(chosen) < most && !candidates.empty()) {
        const Indices known = concatenated<Index>({given, chosen});
        const std::vector<double> scores =
            mapped(candidates, [&](Index k) { return zScore(target, k, known); });
        const auto best = std::ranges::max_element(scores);
        if (!(*best >= leastZ)) {
            break;
        }
        chosen.push_back(candidates[best - scores.begin()]);
        std::erase(candidates, chosen.back());
    }
    return chosen;
}

}  // namespace covaria::roles
