#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria::linear {

/// The elastic net's path for outcomes of 0 and 1 or for counts, on the rows of the request's sample.
Path likelihoodPath(const Matrix& x, const Vector& y, Family family, double mix, const PathRequest& request);

/// By least squares or, for other families, by maximum likelihood. There a slight ridge keeps the
/// coefficients finite where the classes are separated.
Fit fitUnpenalised(const Matrix& x, const Vector& y, Family family, const RunContext& context);

/// The standard error of a typical row's linear predictor, from the fit's degrees of freedom.
double logisticSpread(const Fit& fit, const Matrix& x, double ridge, const RunContext& context);

}  // namespace covaria::linear
