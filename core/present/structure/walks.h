#pragma once

#include "core/document/document.h"
#include "core/stats/correg/search_options.h"

namespace covaria {

/// The criterion and the number of links along each walk, side by side. The winner stands out.
PlotRow walkPlots(const std::vector<WalkTrace>& traces, const QString& criterion, Index steps);

/// Shows the walks as they grow, a few times a second. Empty without a sink.
WalkObserver liveWalks(const PreviewSink& sink, const SearchOptions& options);

QString criterionName(const SearchOptions& options);

}  // namespace covaria
