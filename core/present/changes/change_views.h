#pragma once

#include "core/study/changes/watch.h"

namespace covaria::present {

RowPlot scorePlot(const study::Watch& watch);

/// The columns that strayed farthest, against time.
MapPlot strayMap(const study::Watch& watch);

/// Its column before and after and, if it left its equation, by how much.
RowPlot originPlot(const study::Watch& watch, const monitoring::ChangeOrigin& origin);

/// The sub-regressions that an origin is part of; nothing if there is none.
std::optional<GraphPlot> originGraph(const study::Watch& watch, const monitoring::Change& change);

BarPlot responseShares(const study::Watch& watch, const monitoring::ResponseShift& moved);

}  // namespace covaria::present
