#pragma once

#include "core/document/plot.h"
#include "core/rows/stops.h"

/// Plots of a table's own rows.
namespace covaria::views {

/// Some rows in time order, and where each stands on an axis: at its stamp, or else at its number in the
/// file.
struct TimeAxis {
    /// The rows are in the timeline's order.
    TimeAxis(const Table& table, const rows::Timeline& timeline, Indices inOrder);

    /// Without a track yet.
    RowPlot trends(const QString& title) const;
    /// The stamp at a place, as a file would hold it; empty if there are no stamps.
    QString stampAt(Index place) const;

    Indices rows;
    RowPlot::Track track;
    std::vector<std::int32_t> sourceRows;
    bool stamped;
    double longestStep;
};

RowPlot::Track trackOf(const Column& column, const Indices& rows);

/// The axis has all rows.
std::vector<Band> stopBands(const TimeAxis& time, const std::vector<rows::Stop>& stops);

/// Gives a scatter plot its boxes or its fitted line, from the rows that are not excluded.
void summarizeScatter(RowPlot& plot);

/// Against a category it has a box for each, and between numbers a fitted line. `colour` may be null.
RowPlot scatterPlot(const TimeAxis& time, const Column& x, const Column& y, const RowPlot::Track* colour);

}  // namespace covaria::views
