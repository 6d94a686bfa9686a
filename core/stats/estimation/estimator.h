#pragma once

#include "core/base/moments.h"
#include "core/base/run_context.h"
#include "core/stats/estimation/family.h"

#include <concepts>
#include <functional>
#include <memory>

namespace covaria::inline estimation {

/// A part of a prediction that is not linear, such as a tree. It reads the columns of the whole design, in
/// their own units.
class NonlinearComponent {
public:
    virtual ~NonlinearComponent() = default;

    /// `recorded` is `filled` with its gaps still open.
    virtual Vector evaluate(const Matrix& filled, const Matrix& recorded) const = 0;
    virtual Indices columnsRead() const = 0;
};

/// How far some columns are followed. A value beyond a bound counts as the bound.
struct Bounds {
    Indices columns;
    Vector low;
    Vector high;

    /// Empty if no value of x lies beyond.
    Matrix appliedTo(const Matrix& x) const;
};

/// A little beyond the range of those columns of x, which may have gaps. A straight line usually goes on for
/// a while, but a column that has left its range by far says more of a new state than of the response.
Bounds boundsAround(const Matrix& x, const Indices& columns);

/// What any estimator returns: a linear part, and the nonlinear components that add to it.
struct Fit {
    double intercept = 0;
    Vector coefficients;
    Family family;
    double spread =
        0;  ///< Unless Gaussian: the error of a new row's linear predictor, as a standard deviation.
    std::vector<std::shared_ptr<const NonlinearComponent>> nonlinear;  ///< Added to the linear part.
    double floor = -infinity;                                          ///< No prediction is lower.
    Bounds bounds;

    Vector linearPredictor(const Matrix& x, const Matrix* recorded = nullptr) const;
    /// The family's mean, such as the probability of 1 or the expected count.
    Vector predict(const Matrix& x, const Matrix* recorded = nullptr) const;
    /// Those with a coefficient, and those that a nonlinear component reads, in rising order.
    Indices columnsUsed() const;
    Index complexity() const { return std::ssize(columnsUsed()); }
};

/// Where an estimator's matrix comes from, for the methods that treat columns by name.
struct Origin {
    Indices columns;                   ///< The design's column behind each one; empty if they are the same.
    const Matrix* recorded = nullptr;  ///< The same rows with all of the design's columns, and their gaps.
    bool ownParts = false;             ///< The columns are residuals of their sub-regressions.
    const Indices* rows = nullptr;     ///< The design's row behind each one, unless they are the same.
    Index fold = -1;                   ///< That was held out, in a cross-validation.

    Index operator[](Index column) const { return columns.empty() ? column : columns[column]; }
    Origin narrowedTo(const Indices& chosen) const;
};

/// The one signature of every method: a function of x, y, a context and, if it cares, an Origin. No value of
/// x or y is missing.
class Estimator {
public:
    template <std::invocable<const Matrix&, const Vector&, const RunContext&, const Origin&> Function>
        requires(!std::same_as<Function, Estimator>)
    Estimator(Function function) : function_(std::move(function)) {}

    template <std::invocable<const Matrix&, const Vector&, const RunContext&> Function>
        requires(!std::same_as<Function, Estimator>)
    Estimator(Function function)
        : function_([function](const Matrix& x, const Vector& y, const RunContext& context, const Origin&) {
              return function(x, y, context);
          }) {}

    Fit operator()(const Matrix& x, const Vector& y, const RunContext& context,
                   const Origin& origin = {}) const {
        return function_(x, y, context, origin);
    }

private:
    std::function<Fit(const Matrix&, const Vector&, const RunContext&, const Origin&)> function_;
};

enum class Scaling { AsGiven, Standardized };

/// Some columns of a matrix, as an estimator is to see them. To be standardised, none may be constant.
class ScaledColumns {
public:
    ScaledColumns(const Matrix& x, Indices columns, Scaling scaling);
    /// It works in x's own memory, so the columns must be in rising order.
    ScaledColumns(Matrix&& x, Indices columns, Scaling scaling);

    const Matrix& values() const { return values_; }

    /// A fit to values() as one to all of x, in its own units.
    Fit restored(Fit fit) const;

private:
    ColumnScales scale(Scaling scaling);

    Indices columns_;
    Index total_;
    Matrix values_;
    ColumnScales scales_;
};

/// Fits `estimator` to the chosen columns, and returns a fit over all of x in its own units.
Fit fitColumns(const Estimator& estimator, const Matrix& x, const Indices& columns, const Vector& y,
               Scaling scaling, const RunContext& context, const Origin& origin = {});

/// The same, but it works in x's own memory.
Fit fitColumnsInPlace(const Estimator& estimator, Matrix x, const Indices& columns, const Vector& y,
                      Scaling scaling, const RunContext& context, const Origin& origin = {});

/// The `count` columns that correlate most with the response, in rising order.
Indices screenColumns(const Matrix& x, const Vector& y, Index count);

/// Shields an estimator from constant columns and from a constant response, as a fold can have them.
Estimator guarded(Estimator estimator, Scaling scaling);

}  // namespace covaria::inline estimation
