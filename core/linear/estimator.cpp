#include "core/linear/estimator.h"

#include "core/base/moments.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria {

namespace {

/// `chosen` holds those columns, of `total` in all.
LinearFit fitChosen(const Estimator& estimator, Matrix chosen, const Indices& columns, Index total,
                    const Vector& y, Scaling scaling, const RunContext& context) {
    if (columns.empty()) {
        context.advance(1);
        return {y.mean(), Vector::Zero(total)};
    }
    ColumnScales scales{Vector::Zero(chosen.cols()), Vector::Ones(chosen.cols())};
    if (scaling == Scaling::Standardized) {
        scales = columnScales(chosen);
        for (Index j = 0; j < chosen.cols(); ++j) {
            chosen.col(j) = (chosen.col(j).array() - scales.means[j]) / scales.deviations[j];
        }
    }
    LinearFit fit = estimator(chosen, y, context);
    const Vector coefficients = fit.coefficients.cwiseQuotient(scales.deviations);
    fit.coefficients.setZero(total);
    fit.coefficients(columns) = coefficients;
    fit.intercept -= coefficients.dot(scales.means);
    return fit;
}

}  // namespace

double expectedResponse(Link link, double mean, double spread) {
    return link == Link::Probit ? normalBelow(mean / std::sqrt(1 + spread * spread)) : mean;
}

Vector LinearFit::linearPredictor(const Matrix& x) const {
    return (x * coefficients).array() + intercept;
}

Vector LinearFit::predict(const Matrix& x) const {
    return linearPredictor(x).unaryExpr([this](double mean) { return expectedResponse(link, mean, spread); });
}

Index LinearFit::complexity() const {
    return (coefficients.array() != 0).count();
}

LinearFit fitColumns(const Estimator& estimator, const Matrix& x, const Indices& columns, const Vector& y,
                     Scaling scaling, const RunContext& context) {
    return fitChosen(estimator, x(Eigen::all, columns), columns, x.cols(), y, scaling, context);
}

LinearFit fitColumnsInPlace(const Estimator& estimator, Matrix x, const Indices& columns, const Vector& y,
                            Scaling scaling, const RunContext& context) {
    require(std::ranges::is_sorted(columns), "columns that move up must be in rising order");
    const Index total = x.cols();
    for (Index k = 0; k < std::ssize(columns); ++k) {
        x.col(k) = x.col(columns[k]);
    }
    x.conservativeResize(Eigen::NoChange, std::ssize(columns));
    return fitChosen(estimator, std::move(x), columns, total, y, scaling, context);
}

bool isYesNo(const Vector& y) {
    return (y.array() == 0 || y.array() == 1).all();
}

Estimator guarded(Estimator estimator, Scaling scaling) {
    return
        [inner = std::move(estimator), scaling](const Matrix& x, const Vector& y, const RunContext& context) {
            const bool constantResponse = columnScales(y).deviations[0] == 0;
            return fitColumns(inner, x, constantResponse ? Indices() : columnScales(x).varying(), y, scaling,
                              context);
        };
}

}  // namespace covaria
