#include "core/stats/linear/autocorrelated_errors.h"

#include "core/base/products.h"

namespace covaria::linear {
namespace {

/// A first fit to the levels would explain the drift away, and leave too little autocorrelation.
constexpr double firstAutocorrelation = 0.7;
/// At 1 the levels would count for nothing, and noise in the columns would shrink every effect.
constexpr double mostAutocorrelation = 0.95;

}  // namespace

Fit fitWithAutocorrelatedErrors(const Matrix& x, const Vector& y, const Indices& followers,
                                const std::function<Fit(const Matrix&, const Vector&, bool isLast)>& fitter) {
    const Indices before = mapped(followers, [](Index row) { return row - 1; });
    const auto fitAt = [&](double correlation, bool isLast) {
        Fit fit = fitter(x(followers, Eigen::indexing::all) - correlation * x(before, Eigen::indexing::all),
                         y(followers) - correlation * y(before), isLast);
        fit.intercept = (y - combineColumns(x, fit.coefficients)).mean();
        return fit;
    };
    const Vector errors = y - fitAt(firstAutocorrelation, false).linearPredictor(x);
    const double size = errors(followers).norm() * errors(before).norm();
    return fitAt(size > 0 ? std::clamp(errors(followers).dot(errors(before)) / size, 0.0, mostAutocorrelation)
                          : 0,
                 true);
}

}  // namespace covaria::linear
