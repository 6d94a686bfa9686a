#pragma once

#include "core/document/document.h"
#include "core/validation/cross_validation.h"

namespace covaria {

/// The shares of the training rows at which to trace the curves, falling from 1.
std::vector<double> learningShares(double trainingRows);

/// Error and complexity against the training size, one curve per model, on the colour of the lowest.
/// `results` holds one validation per share.
PlotRow learningCurves(const QString& method, const std::vector<ModelKind>& models, Index estimator,
                       const std::vector<ValidationResult>& results);

}  // namespace covaria
