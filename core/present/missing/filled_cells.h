#pragma once

#include "core/data/design.h"
#include "core/document/document.h"
#include "core/stats/missing/recovery.h"
#include "core/study/request.h"

namespace covaria::present {

/// How each method, and the chosen one in each column, recovered the cells that were hidden.
Document recoveryViews(const Design& design, const missing::GapChoice& choice, bool plots);

/// The filled numbers with their 95% intervals: among their column's values, and as a list.
/// The design has every row of the table.
Document filledCellViews(const Table& table, const Design& design, const missing::GapModel& model,
                         const RunContext& context);

/// What cannot be filled from other columns, and what becomes of it. `stops` has the rows whose gaps stay.
QStringList unfillableWarnings(const study::AnalysisRequest& request, const Design& design,
                               const Table& stops);

}  // namespace covaria::present
