#pragma once

#include "core/model/goal.h"
#include "core/model/profiler.h"
#include "core/options/options.h"

namespace covaria {

/// From the settings of What-if. Throws a UsageError if they make no sense for the model.
SpecificationLimits specificationOf(const SavedModel& model, const Settings& settings);

/// The shares out of specification, at the situation's origin and in it; empty without limits. Those over the
/// real rows are added to the JSON.
QString describeShares(const Profiler& profiler, const OperatingPoint& situation,
                       const SpecificationLimits& limits, QJsonObject& json);

}  // namespace covaria
