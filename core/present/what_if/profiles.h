#pragma once

#include "core/document/plot.h"
#include "core/model/profiler.h"

namespace covaria::present {

/// The prediction along each of the factors, all on one scale.
std::vector<Plot> profilePlots(const model::Profiler& profiler, const model::OperatingPoint& point,
                               const Indices& factors);

}  // namespace covaria::present
