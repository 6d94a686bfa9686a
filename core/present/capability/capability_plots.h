#pragma once

#include "core/document/plot.h"
#include "core/study/capability/capability_study.h"

namespace covaria::present {

/// Of the level or of the rate, with each period's own limits.
XyPlot controlChartPlot(const study::CapabilityStudy& study);

/// These two are only for readings.
XyPlot scatterChartPlot(const study::CapabilityStudy& study);
XyPlot capabilityHistogram(const study::CapabilityStudy& study);

}  // namespace covaria::present
