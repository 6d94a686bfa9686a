#pragma once

#include "core/document/document.h"
#include "core/stats/correg/search_options.h"

namespace covaria::present {

/// The criterion and the number of links along each walk, side by side. The winner stands out.
PlotRow walkPlots(const std::vector<correg::WalkTrace>& traces, const QString& criterion, Index steps);

/// Shows the walks as they grow, a few times a second. Empty without a sink.
correg::WalkObserver liveWalks(const PreviewSink& sink, const correg::SearchOptions& options);

QString criterionName(const correg::SearchOptions& options);

}  // namespace covaria::present
