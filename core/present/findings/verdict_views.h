#pragma once

#include "core/present/findings/verdicts.h"

namespace covaria::present {

/// The drivers and the hints, with their intervals. Empty if there are none.
Document effectsPlot(const Verdicts& verdicts, Index most = 12);

ResultTable driversTable(const Verdicts& verdicts);

/// The levels of each category that is a driver.
Document levelPlots(const Verdicts& verdicts);
ResultTable verdictsTable(const Verdicts& verdicts);

}  // namespace covaria::present
