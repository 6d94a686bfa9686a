#pragma once

#include "core/linear/tuning.h"

namespace covaria {

/// The elastic net's path for a response of 0s and 1s, on the rows of the request's sample.
Path logisticPath(const Matrix& x, const Vector& y, double mix, const PathRequest& request);

/// By maximum likelihood. A slight ridge keeps the coefficients finite where the classes are separated.
LinearFit fitLogistic(const Matrix& x, const Vector& y, const RunContext& context);

/// The standard error of a typical row's linear predictor, from the fit's degrees of freedom.
double logisticSpread(const LinearFit& fit, const Matrix& x, double ridge, const RunContext& context);

}  // namespace covaria
