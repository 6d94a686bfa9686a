#pragma once

#include "core/present/findings/verdicts.h"

namespace covaria::present {

/// The drivers and the hints, with their intervals. Empty if there are none.
Document effectsPlot(const Verdicts& verdicts, Index most = 12);

ResultTable driversTable(const Verdicts& verdicts);

/// A curve for each driver that a straight line does not describe.
Document effectCurves(const Verdicts& verdicts);

/// Likewise, the levels of each category that is a driver.
Document levelPlots(const Verdicts& verdicts);
ResultTable verdictsTable(const Verdicts& verdicts);

}  // namespace covaria::present
