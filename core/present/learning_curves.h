#pragma once

#include "core/document/document.h"
#include "core/study/validation.h"

namespace covaria {

/// The held-out error and the size of one method's models against the number of training rows.
PlotRow learningCurvePlots(const LearningCurve& curve, const std::vector<ModelKind>& models, Index method,
                           const QString& label);
/// Those of the first method, with a caption; empty if there is only one size.
Document learningCurveView(const LearningCurve& curve, const std::vector<ModelKind>& models,
                           const QString& label);

}  // namespace covaria
