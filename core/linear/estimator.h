#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

#include <functional>

namespace covaria {

/// How the response follows from the linear predictor.
enum class Link { Identity, Probit };

/// The expected response, when the linear predictor is Gaussian with that mean and standard deviation.
double expectedResponse(Link link, double mean, double spread);

struct LinearFit {
    double intercept = 0;
    Vector coefficients;
    Link link = Link::Identity;
    double spread = 0;  ///< With a link: the error of a new row's linear predictor, as a standard deviation.

    Vector linearPredictor(const Matrix& x) const;
    /// With a link, the probability of 1.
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

/// The same, but it works in x's own memory.
LinearFit fitColumnsInPlace(const Estimator& estimator, Matrix x, const Indices& columns, const Vector& y,
                            Scaling scaling, const RunContext& context);

/// Whether every value is 0 or 1.
bool isYesNo(const Vector& y);

/// Shields an estimator from constant columns and from a constant response, as a fold can have them.
Estimator guarded(Estimator estimator, Scaling scaling);

}  // namespace covaria
