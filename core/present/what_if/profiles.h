#pragma once

#include "core/document/plot.h"
#include "core/model/profiler.h"

namespace covaria {

/// The prediction along each of the factors, all on one scale.
std::vector<Plot> profilePlots(const Profiler& profiler, const OperatingPoint& point, const Indices& factors);

}  // namespace covaria
