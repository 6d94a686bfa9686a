#pragma once

#include "core/base/run_context.h"
#include "core/rows/timeline.h"
#include "core/study/request.h"
#include "core/views/trace_overlay.h"

namespace covaria::analyses {

/// The plots that the settings of the analysis "plot" ask for, with every row.
struct Exploration {
    std::optional<RowPlot> trends;
    std::optional<RowPlot> scatter;
    std::optional<views::TraceOverlay> traces;
    QStringList warnings;
};

/// What all plots of a table share, and what takes longest to find.
struct PlotFrame {
    rows::Timeline timeline;
    std::vector<Band> stops;
};

PlotFrame plotFrameOf(const study::AnalysisRequest& request, const RunContext& context);

/// Throws a DataError for a column that the table lacks, and a UsageError for limits that cannot be read.
Exploration explore(const study::AnalysisRequest& request, const PlotFrame& frame, const RunContext& context);

/// What to show of a table before the user has chosen.
QVariantMap firstPlotSettings(const Table& table, const Roles& roles);

}  // namespace covaria::analyses
