#include "core/document/row_plot.h"

#include "core/base/folds.h"
#include "core/base/statistics.h"
#include "core/text/format.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>
#include <cmath>
#include <set>

namespace covaria::inline document {
namespace {

constexpr Index mostRowsKept = 3000;

/// The least and the greatest value of each track in each of some runs of rows, and any first gap there.
void keepExtremes(const RowPlot& plot, std::set<Index>& kept) {
    constexpr Index runs = 700;
    const Index rows = std::ssize(plot.sourceRows);
    for (const RowPlot::Track& track : plot.y) {
        const std::vector<double>& values = track.values;
        for (Index run = 0; run < runs; ++run) {
            Index low = run * rows / runs;
            Index high = low;
            for (Index row = low; row < (run + 1) * rows / runs; ++row) {
                low = std::isnan(values[low]) || values[row] < values[low] ? row : low;
                high = std::isnan(values[high]) || values[row] > values[high] ? row : high;
            }
            kept.insert({low, high});
        }
    }
}

/// One row for each cell of a grid that has any.
void keepOutline(const RowPlot& plot, std::set<Index>& kept) {
    constexpr Index cells = 80;
    const Summary across = summarize(plot.x.values);
    const Summary up = summarize(plot.y.front().values);
    const auto cellOf = [](double value, const Summary& range) {
        return range.maximum > range.minimum
                   ? std::lround((value - range.minimum) / (range.maximum - range.minimum) * (cells - 1))
                   : 0;
    };
    std::vector<bool> taken(cells * cells, false);
    for (Index row = 0; row < std::ssize(plot.sourceRows); ++row) {
        const double x = plot.x.values[row];
        const double y = plot.y.front().values[row];
        if (const Index cell = std::isfinite(x + y) ? cellOf(x, across) * cells + cellOf(y, up) : -1;
            cell >= 0 && !taken[cell]) {
            taken[cell] = true;
            kept.insert(row);
        }
    }
}

}  // namespace

QString valueText(const Axis& axis, double value, int digits) {
    if (!std::isfinite(value)) {
        return {};
    }
    if (!axis.levels.isEmpty()) {
        return axis.levels.value(std::lround(value));
    }
    if (axis.time == Axis::Time::None) {
        return formatNumber(value, axis.wholeNumbers ? 12 : digits);
    }
    return QDateTime::fromSecsSinceEpoch(std::llround(value), QTimeZone::utc())
        .toString(axis.time == Axis::Time::Clock ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss");
}

RowPlot thinned(const RowPlot& plot) {
    const Index rows = std::ssize(plot.sourceRows);
    RowPlot thin = plot;
    if (rows <= mostRowsKept || plot.y.empty()) {
        return thin;
    }
    const Indices even = spreadRows(rows, plot.kind == RowPlot::Kind::Trends ? 2 : mostRowsKept);
    std::set<Index> kept(even.begin(), even.end());
    kept.insert(rows - 1);
    (plot.kind == RowPlot::Kind::Trends ? keepExtremes : keepOutline)(plot, kept);
    const Indices positions(kept.begin(), kept.end());
    const auto thinOut = [&](auto& values) {
        values = values.empty() ? values : elementsAt(values, positions);
    };
    thinOut(thin.x.values);
    std::ranges::for_each(thin.y, thinOut, &RowPlot::Track::values);
    thinOut(thin.sourceRows);
    thinOut(thin.excluded);
    thinOut(thin.shades);
    if (plot.kind == RowPlot::Kind::Trends) {
        thin.longestStep = std::max(plot.longestStep, (plot.x.values.back() - plot.x.values.front()) / 100);
    }
    return thin;
}

}  // namespace covaria::inline document
