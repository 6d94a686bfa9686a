#pragma once

#include "core/study/changes/watch.h"

namespace covaria {

RowPlot scorePlot(const Watch& watch);

/// The columns that strayed farthest, against time.
MapPlot strayMap(const Watch& watch);

/// Its column before and after and, if it left its equation, by how much.
RowPlot originPlot(const Watch& watch, const ChangeOrigin& origin);

/// The sub-regressions that an origin is part of; nothing if there is none.
std::optional<GraphPlot> originGraph(const Watch& watch, const Change& change);

BarPlot responseShares(const Watch& watch, const ResponseShift& moved);

}  // namespace covaria
