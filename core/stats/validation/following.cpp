#include "core/stats/validation/following.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace covaria::validation {

Following::Following(const ApplicabilityDomain& domain, const std::vector<correg::SubRegression>& equations,
                     const Vector& origin, std::vector<bool> held, const std::vector<bool>& stiff)
    : domain_(domain), equations_(equations), origin_(origin), held_(std::move(held)) {
    for (Index e = 0; e < std::ssize(equations); ++e) {
        if (const correg::SubRegression& equation = equations[e]; held_[equation.response]) {
            pulling_.push_back(e);
            std::ranges::copy_if(equation.predictors, std::back_inserter(pulled_), [&](Index j) {
                return !held_[j] && (!stiff[j] || stiff[equation.response]) &&
                       std::ranges::count(pulled_, j) == 0;
            });
        }
    }
    slopes_.setZero(std::ssize(pulling_), std::ssize(pulled_));
    for (Index e = 0; e < slopes_.rows(); ++e) {
        const correg::SubRegression& equation = equations[pulling_[e]];
        for (Index k = 0; k < equation.coefficients.size(); ++k) {
            if (const Index place = std::ranges::find(pulled_, equation.predictors[k]) - pulled_.begin();
                place < slopes_.cols()) {
                slopes_(e, place) = equation.coefficients[k];
            }
        }
    }
}

void Following::updatePredictors(Matrix& x) const {
    if (pulled_.empty()) {
        return;
    }
    const Vector start = origin_(pulled_);
    const Vector least = domain_.low(pulled_).cwiseMin(start) - start;
    const Vector greatest = domain_.high(pulled_).cwiseMax(start) - start;
    x(Eigen::indexing::all, pulled_).rowwise() = start.transpose();
    Matrix misses(slopes_.rows(), x.rows());
    Vector noise(slopes_.rows());
    for (Index e = 0; e < slopes_.rows(); ++e) {
        const correg::SubRegression& equation = equations_[pulling_[e]];
        misses.row(e) = equation.residuals(x).array() - residualOf(equation, origin_);
        noise[e] = std::max(1 - equation.r2, 1e-10) * std::pow(domain_.deviations[equation.response], 2);
    }
    for (Index row = 0; row < x.rows(); ++row) {
        // A predictor that would leave its range stops at the bound, and the others make up for it.
        Vector variances = domain_.deviations(pulled_).cwiseAbs2();
        Vector stopped = Vector::Zero(start.size());
        Vector moves;
        for (bool settled = false; !settled;) {
            const Matrix spread = variances.asDiagonal() * slopes_.transpose();
            const Matrix covariance = slopes_.lazyProduct(spread) + Matrix(noise.asDiagonal());
            moves = stopped + spread * covariance.ldlt().solve(misses.col(row) - slopes_ * stopped);
            settled = true;
            for (Index k = 0; k < moves.size(); ++k) {
                if (variances[k] > 0 && (moves[k] < least[k] || moves[k] > greatest[k])) {
                    stopped[k] = std::clamp(moves[k], least[k], greatest[k]);
                    variances[k] = 0;
                    settled = false;
                }
            }
        }
        x(row, pulled_) = (start + moves).transpose();
    }
}

void Following::updateResponses(Matrix& x) const {
    for (const correg::SubRegression& equation : equations_) {
        const Index j = equation.response;
        if (held_[j]) {
            continue;
        }
        Vector values = Vector::Constant(x.rows(), origin_[j]);
        for (Index k = 0; k < equation.coefficients.size(); ++k) {
            values.array() += equation.coefficients[k] *
                              (x.col(equation.predictors[k]).array() - origin_[equation.predictors[k]]);
        }
        for (Index row = 0; row < x.rows() && !equation.exact(); ++row) {
            const double kept = std::clamp(values[row], std::min(domain_.low[j], origin_[j]),
                                           std::max(domain_.high[j], origin_[j]));
            if (kept != values[row] && std::ranges::none_of(equation.predictors, [&](Index p) {
                    return domain_.extrapolates(p, x(row, p));
                })) {
                values[row] = kept;
            }
        }
        x.col(j) = values;
    }
}

}  // namespace covaria::validation
