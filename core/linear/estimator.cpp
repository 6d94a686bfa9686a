#include "core/linear/estimator.h"

#include "core/base/moments.h"
#include "core/base/products.h"

#include <algorithm>
#include <cmath>

namespace covaria {

namespace {

/// `chosen` holds those columns, of `total` in all.
LinearFit fitChosen(const Estimator& estimator, Matrix chosen, const Indices& columns, Index total,
                    const Vector& y, Scaling scaling, const RunContext& context, const Origin& origin) {
    if (columns.empty()) {
        context.advance(1);
        return {y.mean(), Vector::Zero(total)};
    }
    ColumnScales scales{Vector::Zero(chosen.cols()), Vector::Ones(chosen.cols())};
    if (scaling == Scaling::Standardized) {
        scales = columnScales(chosen);
        scales.standardize(chosen);
    }
    LinearFit fit = estimator(chosen, y, context, origin.narrowedTo(columns));
    const Vector coefficients = fit.coefficients.cwiseQuotient(scales.deviations);
    fit.coefficients.setZero(total);
    fit.coefficients(columns) = coefficients;
    fit.intercept -= coefficients.dot(scales.means);
    return fit;
}

}  // namespace

Vector LinearFit::linearPredictor(const Matrix& x, const Matrix* recorded) const {
    Vector sum = combineColumns(x, coefficients).array() + intercept;
    for (const auto& shape : shapes) {
        sum += shape->evaluate(x, recorded ? *recorded : x);
    }
    return sum;
}

Vector LinearFit::predict(const Matrix& x, const Matrix* recorded) const {
    return linearPredictor(x, recorded).unaryExpr([this](double mean) {
        return std::max(expectedResponse(link, mean, spread), floor);
    });
}

Indices LinearFit::columnsUsed() const {
    Vector used = coefficients;
    for (const auto& shape : shapes) {
        used(shape->columnsRead()).setOnes();
    }
    return supportOf(used);
}

Origin Origin::narrowedTo(const Indices& chosen) const {
    Origin narrowed{chosen, recorded, ownParts, rows};
    for (Index& column : narrowed.columns) {
        column = (*this)[column];
    }
    return narrowed;
}

LinearFit fitColumns(const Estimator& estimator, const Matrix& x, const Indices& columns, const Vector& y,
                     Scaling scaling, const RunContext& context, const Origin& origin) {
    return fitChosen(estimator, x(Eigen::all, columns), columns, x.cols(), y, scaling, context, origin);
}

LinearFit fitColumnsInPlace(const Estimator& estimator, Matrix x, const Indices& columns, const Vector& y,
                            Scaling scaling, const RunContext& context, const Origin& origin) {
    require(std::ranges::is_sorted(columns), "columns that move up must be in rising order");
    const Index total = x.cols();
    for (Index k = 0; k < std::ssize(columns); ++k) {
        x.col(k) = x.col(columns[k]);
    }
    x.conservativeResize(Eigen::NoChange, std::ssize(columns));
    return fitChosen(estimator, std::move(x), columns, total, y, scaling, context, origin);
}

Indices screenColumns(const Matrix& x, const Vector& y, Index count) {
    const Vector strengths = correlationsWith(x, columnScales(x).deviations, y).cwiseAbs();
    Indices columns = firstIndices(x.cols());
    std::ranges::stable_sort(columns, std::greater(), [&](Index j) { return strengths[j]; });
    columns.resize(std::min(count, x.cols()));
    std::ranges::sort(columns);
    return columns;
}

Estimator guarded(Estimator estimator, Scaling scaling) {
    return [inner = std::move(estimator), scaling](const Matrix& x, const Vector& y,
                                                   const RunContext& context, const Origin& origin) {
        const bool constantResponse = columnScales(y).deviations[0] == 0;
        return fitColumns(inner, x, constantResponse ? Indices() : columnScales(x).varying(), y, scaling,
                          context, origin);
    };
}

}  // namespace covaria
