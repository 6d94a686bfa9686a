#include "core/stats/estimation/estimator.h"

#include "core/base/products.h"
#include "core/base/statistics.h"

#include <algorithm>

namespace covaria::inline estimation {

namespace {

constexpr double rangeFollowedBeyond = 0.25;  ///< As a share of the range.

/// It works in x's own memory.
Matrix keepColumns(Matrix x, const Indices& columns) {
    require(std::ranges::is_sorted(columns), "columns that move up must be in rising order");
    for (Index k = 0; k < std::ssize(columns); ++k) {
        x.col(k) = x.col(columns[k]);
    }
    x.conservativeResize(Eigen::NoChange, std::ssize(columns));
    return x;
}

Fit fitScaled(const Estimator& estimator, const ScaledColumns& scaled, const Vector& y,
              const RunContext& context, const Origin& origin) {
    if (scaled.values().cols() == 0) {
        context.advance(1);
        return scaled.restored({y.mean()});
    }
    return scaled.restored(estimator(scaled.values(), y, context, origin));
}

}  // namespace

Matrix Bounds::appliedTo(const Matrix& x) const {
    Matrix bounded;
    for (Index k = 0; k < std::ssize(columns); ++k) {
        const auto values = x.col(columns[k]).array();
        if ((values < low[k] || values > high[k]).any()) {
            if (bounded.size() == 0) {
                bounded = x;
            }
            bounded.col(columns[k]) = values.max(low[k]).min(high[k]);
        }
    }
    return bounded;
}

Bounds boundsAround(const Matrix& x, const Indices& columns) {
    Bounds bounds{columns, Vector::Zero(std::ssize(columns)), Vector::Zero(std::ssize(columns))};
    for (Index k = 0; k < std::ssize(columns); ++k) {
        if (const Summary summary = summarize(columnOf(x, columns[k])); summary.count > 0) {
            const double room = rangeFollowedBeyond * (summary.maximum - summary.minimum);
            bounds.low[k] = summary.minimum - room;
            bounds.high[k] = summary.maximum + room;
        }
    }
    return bounds;
}

Vector Fit::linearPredictor(const Matrix& x, const Matrix* recorded) const {
    const Matrix bounded = bounds.appliedTo(x);
    const Matrix& read = bounded.size() > 0 ? bounded : x;
    Vector sum = combineColumns(read, coefficients).array() + intercept;
    for (const auto& component : nonlinear) {
        sum += component->evaluate(read, recorded ? *recorded : x);
    }
    return sum;
}

Vector Fit::predict(const Matrix& x, const Matrix* recorded) const {
    return linearPredictor(x, recorded).unaryExpr([this](double mean) {
        return std::max(family.mean(mean, spread), floor);
    });
}

Indices Fit::columnsUsed() const {
    Vector used = coefficients;
    for (const auto& component : nonlinear) {
        used(component->columnsRead()).setOnes();
    }
    return supportOf(used);
}

Origin Origin::narrowedTo(const Indices& chosen) const {
    return {columns.empty() ? chosen : elementsAt(columns, chosen), recorded, ownParts, rows, fold};
}

ScaledColumns::ScaledColumns(const Matrix& x, Indices columns, Scaling scaling)
    : columns_(std::move(columns)), total_(x.cols()), values_(x(Eigen::indexing::all, columns_)),
      scales_(scale(scaling)) {}

ScaledColumns::ScaledColumns(Matrix&& x, Indices columns, Scaling scaling)
    : columns_(std::move(columns)), total_(x.cols()), values_(keepColumns(std::move(x), columns_)),
      scales_(scale(scaling)) {}

ColumnScales ScaledColumns::scale(Scaling scaling) {
    if (scaling == Scaling::AsGiven) {
        return {Vector::Zero(values_.cols()), Vector::Ones(values_.cols())};
    }
    ColumnScales scales = columnScales(values_);
    scales.standardize(values_);
    return scales;
}

Fit ScaledColumns::restored(Fit fit) const {
    const Vector coefficients = fit.coefficients.cwiseQuotient(scales_.deviations);
    fit.coefficients.setZero(total_);
    fit.coefficients(columns_) = coefficients;
    fit.intercept -= coefficients.dot(scales_.means);
    return fit;
}

Fit fitColumns(const Estimator& estimator, const Matrix& x, const Indices& columns, const Vector& y,
               Scaling scaling, const RunContext& context, const Origin& origin) {
    return fitScaled(estimator, {x, columns, scaling}, y, context, origin.narrowedTo(columns));
}

Fit fitColumnsInPlace(const Estimator& estimator, Matrix x, const Indices& columns, const Vector& y,
                      Scaling scaling, const RunContext& context, const Origin& origin) {
    return fitScaled(estimator, {std::move(x), columns, scaling}, y, context, origin.narrowedTo(columns));
}

Indices screenColumns(const Matrix& x, const Vector& y, Index count) {
    const Vector strengths = correlationsWith(x, columnScales(x).deviations, y).cwiseAbs();
    Indices columns = descendingOrder(x.cols(), [&](Index j) { return strengths[j]; });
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

}  // namespace covaria::inline estimation
