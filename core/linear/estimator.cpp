#include "core/linear/estimator.h"

#include "core/base/moments.h"

namespace covaria {

Vector LinearFit::predict(const Matrix& x) const {
    return (x * coefficients).array() + intercept;
}

Index LinearFit::complexity() const {
    return (coefficients.array() != 0).count();
}

LinearFit fitColumns(const Estimator& estimator, const Matrix& x, const Indices& columns, const Vector& y,
                     Scaling scaling, const RunContext& context) {
    LinearFit whole{y.mean(), Vector::Zero(x.cols())};
    if (columns.empty()) {
        context.advance(1);
        return whole;
    }
    Matrix chosen = x(Eigen::all, columns);
    ColumnScales scales{Vector::Zero(chosen.cols()), Vector::Ones(chosen.cols())};
    if (scaling == Scaling::Standardized) {
        scales = columnScales(chosen);
        for (Index j = 0; j < chosen.cols(); ++j) {
            chosen.col(j) = (chosen.col(j).array() - scales.means[j]) / scales.deviations[j];
        }
    }
    const LinearFit part = estimator(chosen, y, context);
    const Vector coefficients = part.coefficients.cwiseQuotient(scales.deviations);
    whole.coefficients(columns) = coefficients;
    whole.intercept = part.intercept - coefficients.dot(scales.means);
    return whole;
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
