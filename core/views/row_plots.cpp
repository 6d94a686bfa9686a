#include "core/views/row_plots.h"

#include "core/base/statistics.h"
#include "core/document/row_plot.h"
#include "core/rows/readings.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::views {
namespace {

constexpr Index mostShades = 7;
constexpr Index mostBoxes = 200;
constexpr Index fewestForLine = 3;  ///< Any two points lie on a line.

/// The commonest categories get a shade each, and the rest share one.
void shadeByLevel(RowPlot& plot, const RowPlot::Track& colour) {
    Indices counts(colour.axis.levels.size(), 0);
    for (const double value : observedValues(colour.values)) {
        ++counts[std::lround(value)];
    }
    Indices levels = descendingOrder(std::ssize(counts), [&](Index level) { return counts[level]; });
    std::erase_if(levels, [&](Index level) { return counts[level] == 0; });
    levels.resize(std::min(mostShades, std::ssize(levels)));
    std::ranges::sort(levels);
    std::vector<std::uint8_t> shadeOf(counts.size(),
                                      static_cast<std::uint8_t>(levels.size() + RowPlot::Rare));
    for (const Index level : levels) {
        shadeOf[level] = static_cast<std::uint8_t>(plot.shadeNames.size());
        plot.shadeNames << colour.axis.levels[level];
    }
    plot.shades = mapped(colour.values, [&](double value) {
        return std::isnan(value) ? static_cast<std::uint8_t>(levels.size() + RowPlot::Missing)
                                 : shadeOf[std::lround(value)];
    });
}

/// Equally many rows for each shade.
void shadeByRank(RowPlot& plot, const RowPlot::Track& colour) {
    constexpr int shades = 4;
    const std::vector<double> sorted = rows::sortedSample(colour.values);
    std::vector<double> starts;
    for (int k = 0; k < shades && !sorted.empty(); ++k) {
        starts.push_back(rows::quantileOfSorted(sorted, static_cast<double>(k) / shades));
    }
    starts.erase(std::ranges::unique(starts).begin(), starts.end());
    for (const double start : starts) {
        plot.shadeNames << (plot.shadeNames.isEmpty() && starts.size() > 1
                                ? "< " + valueText(colour.axis, starts[1], 3)
                                : "≥ " + valueText(colour.axis, start, 3));
    }
    plot.shadesRise = true;
    plot.shades = mapped(colour.values, [&](double value) {
        const Index above = std::ranges::upper_bound(starts, value) - starts.begin();
        return static_cast<std::uint8_t>(std::isnan(value) ? std::ssize(starts) + RowPlot::Missing
                                                           : std::max<Index>(above - 1, 0));
    });
}

bool isCounted(const RowPlot& plot, std::size_t row) {
    return std::isfinite(plot.x.values[row]) && std::isfinite(plot.y[0].values[row]) &&
           (plot.excluded.empty() || plot.excluded[row] == 0);
}

/// None if either column is constant.
RowPlot::Line lineOf(const RowPlot& plot) {
    RowPlot::Line line{.meanX = 0, .meanY = 0};
    double squaresX = 0;
    double squaresY = 0;
    double products = 0;
    // Welford's updates keep their digits far from the origin.
    for (std::size_t row = 0; row < plot.x.values.size(); ++row) {
        if (isCounted(plot, row)) {
            const double x = plot.x.values[row] - line.meanX;
            const double y = plot.y[0].values[row] - line.meanY;
            const double share = 1 / static_cast<double>(++line.count);
            line.meanX += share * x;
            line.meanY += share * y;
            squaresX += (1 - share) * x * x;
            squaresY += (1 - share) * y * y;
            products += (1 - share) * x * y;
        }
    }
    line.slope = products / squaresX;
    line.correlation = products / std::sqrt(squaresX) / std::sqrt(squaresY);
    return line.count >= fewestForLine && std::isfinite(line.correlation) ? line : RowPlot::Line();
}

/// The whiskers reach the last values within 1.5 times the box (Tukey 1977).
std::vector<RowPlot::Box> boxesOf(const RowPlot& plot) {
    const RowPlot::Track& x = plot.x;
    std::vector<std::vector<double>> groups(x.axis.levels.size());
    for (std::size_t row = 0; row < x.values.size(); ++row) {
        if (isCounted(plot, row)) {
            groups[std::lround(x.values[row])].push_back(plot.y[0].values[row]);
        }
    }
    std::vector<RowPlot::Box> boxes(groups.size());
    for (std::size_t level = 0; level < groups.size(); ++level) {
        if (std::vector<double>& values = groups[level]; !values.empty()) {
            const Index count = std::ssize(values);
            const double low = quantile(values, 0.25);
            const double high = quantile(values, 0.75);
            const double median = quantile(values, 0.5);
            std::erase_if(values, [&](double value) {
                return std::max(low - value, value - high) > 1.5 * (high - low);
            });
            const Summary within = summarize(values);
            boxes[level] = {within.minimum, low, median, high, within.maximum, count};
        }
    }
    return boxes;
}

}  // namespace

TimeAxis::TimeAxis(const Table& table, const rows::Timeline& timeline, Indices inOrder)
    : rows(std::move(inOrder)), track{{Tr::tr("Row"), false, true}},
      stamped(timeline.basis == rows::Timeline::Basis::Stamps),
      longestStep(stamped && !std::isnan(timeline.longestStep) ? timeline.longestStep : infinity) {
    std::vector<double> timeOfRow(table.sourceRows.begin(), table.sourceRows.end());
    if (stamped) {
        const Column& stamps = table.columns[timeline.columns.front()];
        const auto known =
            std::ranges::find_if(timeline.times, [](double time) { return std::isfinite(time); });
        for (std::size_t place = 0; place < timeline.order.size(); ++place) {
            timeOfRow[timeline.order[place]] =
                std::max(timeline.times[place], known == timeline.times.end() ? 0 : *known);
        }
        track.axis = trackOf(stamps, {}).axis;
        track.axis.time = timeline.columns.size() > 1 ? Axis::Time::Dates : track.axis.time;
    }
    track.values = elementsAt(timeOfRow, rows);
    sourceRows = elementsAt(table.sourceRows, rows);
}

RowPlot TimeAxis::trends(const QString& title) const {
    return {.title = title, .x = track, .sourceRows = sourceRows, .longestStep = longestStep};
}

QString TimeAxis::stampAt(Index place) const {
    const Column stamp{.kind =
                           track.axis.time == Axis::Time::None ? ColumnKind::Numeric : ColumnKind::DateTime,
                       .values = {track.values[place]},
                       .timeOnly = track.axis.time == Axis::Time::Clock};
    return stamped ? stamp.text(0) : QString();
}

RowPlot::Track trackOf(const Column& column, const Indices& rows) {
    RowPlot::Track track{{column.label()}, rows::valuesAt(column, rows)};
    track.axis.levels = column.kind == ColumnKind::Boolean ? QStringList{"false", "true"} : column.levels;
    if (column.kind == ColumnKind::DateTime) {
        track.axis.time = column.timeOnly ? Axis::Time::Clock : Axis::Time::Dates;
    }
    return track;
}

std::vector<Band> stopBands(const TimeAxis& time, const std::vector<rows::Stop>& stops) {
    std::vector<double> timeOfRow(time.rows.size());
    for (std::size_t place = 0; place < time.rows.size(); ++place) {
        timeOfRow[time.rows[place]] = time.track.values[place];
    }
    return mapped(stops, [&](const rows::Stop& stop) {
        return Band{timeOfRow[stop.rows.front()], timeOfRow[stop.rows.back()], Hue::Grey, Tr::tr("stop")};
    });
}

void summarizeScatter(RowPlot& plot) {
    const Axis& x = plot.x.axis;
    const Axis& y = plot.y[0].axis;
    if (!y.levels.isEmpty()) {
        return;
    }
    if (!x.levels.isEmpty() && x.levels.size() <= mostBoxes) {
        plot.boxes = boxesOf(plot);
    } else if (x.levels.isEmpty() && x.time == Axis::Time::None && y.time == Axis::Time::None) {
        plot.line = lineOf(plot);
    }
}

RowPlot scatterPlot(const TimeAxis& time, const Column& x, const Column& y, const RowPlot::Track* colour) {
    RowPlot plot{Tr::tr("%1 against %2").arg(y.name, x.name), RowPlot::Kind::Scatter, trackOf(x, time.rows)};
    plot.y.push_back(trackOf(y, time.rows));
    plot.sourceRows = time.sourceRows;
    summarizeScatter(plot);
    if (colour != nullptr) {
        plot.shadeTitle = colour->axis.label;
        (colour->axis.levels.isEmpty() ? shadeByRank : shadeByLevel)(plot, *colour);
    }
    return plot;
}

}  // namespace covaria::views
