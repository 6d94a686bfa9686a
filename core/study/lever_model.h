#pragma once

#include "core/model/levers.h"
#include "core/study/driver_result.h"

namespace covaria::study {

/// The verdicts and their fit, for What-if, by the terms of the design.
model::LeverModel leverModelOf(const PreparedData& data, const DriverResult& result);

}  // namespace covaria::study
