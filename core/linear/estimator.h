#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

#include <functional>

namespace covaria {

struct LinearFit {
    double intercept = 0;
    Vector coefficients;

    Vector predict(const Matrix& x) const;

    /// The number of coefficients that are not zero.
    Index complexity() const;
};

/// The one shape of every linear method. No value of x or y is missing.
using Estimator = std::function<LinearFit(const Matrix& x, const Vector& y, const RunContext& context)>;

enum class Scaling { AsGiven, Standardized };

/// Fits `estimator` to the chosen columns, and returns a fit over all of x in its own units.
LinearFit fitColumns(const Estimator& estimator, const Matrix& x, const Indices& columns, const Vector& y,
                     Scaling scaling, const RunContext& context);

/// Shields an estimator from constant columns and from a constant response, as a fold can have them.
Estimator guarded(Estimator estimator, Scaling scaling);

}  // namespace covaria
