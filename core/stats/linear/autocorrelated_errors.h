#pragma once

#include "core/stats/estimation/estimator.h"

namespace covaria::linear {

/// Least squares for errors that follow the one before (Cochrane and Orcutt 1949). Each row is fitted less a
/// share of the row before it, so that the effects rest on changes, and not on what merely drifts alike.
/// `followers` are the rows that come straight after another in time. `fitter` gets x and y of those rows.
Fit fitWithAutocorrelatedErrors(const Matrix& x, const Vector& y, const Indices& followers,
                                const std::function<Fit(const Matrix&, const Vector&, bool isLast)>& fitter);

}  // namespace covaria::linear
