#pragma once

#include "core/document/document.h"
#include "core/study/validation.h"

namespace covaria::present {

/// The held-out error and the size of one method's models against the number of training rows.
PlotRow learningCurvePlots(const study::LearningCurve& curve, const std::vector<correg::ModelKind>& models,
                           Index method, const QString& label);
/// Those of the first method, with a caption; empty if there is only one size.
Document learningCurveView(const study::LearningCurve& curve, const std::vector<correg::ModelKind>& models,
                           const QString& label);

}  // namespace covaria::present
