#include "core/analyses/explore.h"

#include "core/analyses/catalogue.h"
#include "core/data/column_lists.h"
#include "core/data/join_record.h"
#include "core/document/row_plot.h"
#include "core/rows/readings.h"
#include "core/study/row_options.h"
#include "core/study/row_periods.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/row_plots.h"

#include <QJsonArray>

#include <algorithm>

namespace covaria::analyses {
namespace {

constexpr Index mostTrends = 24;

struct Limits {
    std::vector<double> lines;
    std::optional<std::pair<double, double>> range;
};

/// From lines such as "Moisture = 6..8" or "Moisture = ..8".
std::map<Index, Limits> limitsOf(const Table& table, const QStringList& lines) {
    std::map<Index, Limits> limits;
    for (const QString& line : lines) {
        const QString range = line.section(u'=', -1).replace(u',', u'.').remove(u' ');
        const QStringList ends = range.split("..", Qt::SkipEmptyParts);
        const auto isNumber = [](const QString& end) { return ordinaryNumber(end).has_value(); };
        if (!line.contains(u'=') || ends.isEmpty() || ends.size() > 2 ||
            !std::ranges::all_of(ends, isNumber)) {
            throw usageError(
                Tr::tr("The limits %1 cannot be read. Write them as in “Moisture = 6..8” (--limits).")
                    .arg(quoted(line)));
        }
        Limits& own = limits[table.indexOf(line.section(u'=', 0, -2).trimmed())];
        std::ranges::transform(ends, std::back_inserter(own.lines),
                               [](const QString& end) { return end.toDouble(); });
        own.range = {ends.size() > 1 || range.endsWith("..") ? ends.first().toDouble() : -infinity,
                     range.endsWith("..") ? infinity : ends.last().toDouble()};
    }
    return limits;
}

/// The response comes first.
Indices trendColumns(const study::AnalysisRequest& request, QStringList& warnings) {
    const std::set<Index> named = columnsNamed(request.table, request.settings.list("trends"));
    Indices columns(named.begin(), named.end());
    std::ranges::stable_partition(columns, [&](Index j) { return j == request.roles.response; });
    if (std::ssize(columns) > mostTrends) {
        warnings << Tr::tr("Only the first %1 of the %2 trends are drawn.")
                        .arg(mostTrends)
                        .arg(std::ssize(columns));
        columns.resize(mostTrends);
    }
    return columns;
}

bool risesAndFallsEarly(std::span<const double> values) {
    const std::span<const double> first = values.first(std::min<std::size_t>(values.size(), 50));
    return !std::ranges::is_sorted(first) && !std::ranges::is_sorted(first, std::greater());
}

AnalysisResult plot(const study::AnalysisRequest& asked, const RunContext& context) {
    study::AnalysisRequest request = asked;
    if (!asked.settings.has("trends") && !asked.settings.has("x") && !asked.settings.has("y") &&
        !asked.settings.has("traces")) {
        request.settings.set("trends", firstPlotSettings(asked.table, asked.roles).value("trends"));
    }
    const Exploration shown =
        explore(request, plotFrameOf(request, context.part(0, 0.8)), context.part(1, 0.2));
    if (!shown.trends && !shown.scatter && !shown.traces) {
        throw usageError(Tr::tr(
            "Choose the columns to plot: either Trends (--trends), or both Across (--x) and Upwards (--y)."));
    }
    AnalysisResult result;
    QJsonArray titles;
    for (const std::optional<RowPlot>* one : {&shown.trends, &shown.scatter}) {
        if (const std::optional<RowPlot>& drawn = *one) {
            result.document.addPlots(thinned(*drawn));
            result.document.title = drawn->title;
            titles.append(drawn->title);
            result.json["rows"] = static_cast<double>(drawn->sourceRows.size());
        }
    }
    if (const std::optional<views::TraceOverlay>& overlay = shown.traces) {
        result.document.addPlots(overlay->plot);
        result.document.addNote(overlay->note);
        result.document.title = overlay->plot.title;
        titles.append(overlay->plot.title);
        result.json["rows"] =
            result.json.value("rows").toDouble(static_cast<double>(request.table.rowCount()));
    }
    result.json["plots"] = titles;
    result.document.addNote(Tr::tr("Drawn from %Ln {row|rows}.", nullptr, result.json["rows"].toInt()));
    result.document.addParagraphs(Paragraph::Tone::Warning, shown.warnings);
    return result;
}

}  // namespace

PlotFrame plotFrameOf(const study::AnalysisRequest& request, const RunContext& context) {
    const Table& table = request.table;
    const Indices explaining = rows::explainingColumns(table, request.roles);
    const rows::RowChoices choices = study::rowChoicesOf(table, request.settings);
    PlotFrame frame{choices.independent ? rows::unorderedRows(table)
                                        : rows::findTimeline(table, request.roles, explaining, choices.time)};
    frame.stops =
        views::stopBands(views::TimeAxis(table, frame.timeline, frame.timeline.order),
                         rows::findStops(table, request.roles, explaining, frame.timeline, context));
    return frame;
}

Exploration explore(const study::AnalysisRequest& request, const PlotFrame& frame,
                    const RunContext& context) {
    const Table& table = request.table;
    const Settings& settings = request.settings;
    const rows::Timeline& timeline = frame.timeline;
    views::TimeAxis time(table, timeline, timeline.order);
    std::map<Index, Limits> limits = limitsOf(table, settings.list("limits"));
    for (Index j = 0; j < table.columnCount() && settings.has("spec"); ++j) {
        if (const capability::Limits own = study::specificationOf(table, j, settings.list("spec"));
            own.given() && !limits.contains(j)) {
            limits[j] = {
                without(std::vector{own.lower, own.upper}, [](double limit) { return std::isinf(limit); }),
                std::pair(own.lower, own.upper)};
        }
    }
    Exploration shown;
    const Indices trends = trendColumns(request, shown.warnings);
    if (settings.has("period")) {
        const auto [first, end] = study::periodOf(settings, "period", time);
        time = views::TimeAxis(table, timeline, {time.rows.begin() + first, time.rows.begin() + end});
    }
    if (!trends.empty()) {
        RowPlot& drawn = shown.trends.emplace(time.trends({}));
        for (const Index j : trends) {
            context.throwIfCancelled();
            drawn.y.push_back(views::trackOf(table.columns[j], time.rows));
            drawn.y.back().limits = limits[j].lines;
        }
        drawn.title = Tr::tr("Trends of %1").arg(formatList(table.namesOf(trends), 3));
        drawn.bands = frame.stops;
    }
    if (settings.has("x") && settings.has("y")) {
        Index x = table.indexOf(settings.text("x"));
        Index y = table.indexOf(settings.text("y"));
        if (table.columns[y].kind == ColumnKind::Text && table.columns[x].kind == ColumnKind::Numeric) {
            std::swap(x, y);
        }
        const RowPlot::Track colour =
            settings.has("colour")
                ? views::trackOf(table.columns[table.indexOf(settings.text("colour"))], time.rows)
                : time.track;
        RowPlot& drawn = shown.scatter.emplace(views::scatterPlot(
            time, table.columns[x], table.columns[y],
            settings.has("colour") || settings.flag("colour-by-time") ? &colour : nullptr));
        drawn.x.limits = limits[x].lines;
        drawn.y[0].limits = limits[y].lines;
    }
    if (settings.has("traces")) {
        const std::optional<Index> response = request.roles.response;
        shown.traces = views::traceOverlay(table, table.indexOf(settings.text("traces")),
                                           response ? &table.columns[*response] : nullptr,
                                           limits[response.value_or(-1)].range);
    }
    context.advance(1);
    return shown;
}

QVariantMap firstPlotSettings(const Table& table, const Roles& roles) {
    QStringList names = roles.response ? QStringList(table.columns[*roles.response].name) : QStringList();
    Indices columns = firstIndices(table.columnCount());
    // A measurement says more than a counter or the number of a lot.
    std::ranges::stable_partition(columns,
                                  [&](Index j) { return risesAndFallsEarly(table.columns[j].values); });
    for (const Index j : columns) {
        if (names.size() < 3 && j != roles.response && !roles.ignored.contains(j) &&
            table.columns[j].kind == ColumnKind::Numeric && roles.whySetAside(table, j) == Unusable::No) {
            names << table.columns[j].name;
        }
    }
    QVariantMap settings = names.isEmpty() ? QVariantMap() : QVariantMap{{"trends", names}};
    if (const auto traced = std::ranges::find_if(
            table.columns,
            [](const Column& column) { return summarisesPhase(column) && traceSummaryOf(column)->tag >= 0; });
        traced != table.columns.end()) {
        settings["traces"] = traced->roots().first();
    }
    if (names.size() > 1) {
        settings.insert({{"y", names[0]}, {"x", names[1]}});
    }
    return settings;
}

Analysis plotAnalysis() {
    return {
        .key = "plot",
        .title = Tr::tr("Plot"),
        .purpose = Tr::tr("Draws columns against time, or one against another, for a report."),
        .options =
            OptionSpecs{
                OptionSpec::columns(
                    "trends", Tr::tr("Trends"),
                    Tr::tr("The columns to plot one above the other, on a common time axis.")),
                OptionSpec::column("y", Tr::tr("Upwards"),
                                   Tr::tr("The column on the scatter plot's vertical axis.")),
                OptionSpec::column(
                    "x", Tr::tr("Across"),
                    Tr::tr("The column on the scatter plot's horizontal axis. A category gives box plots.")),
                OptionSpec::column("colour", Tr::tr("Colour"),
                                   Tr::tr("The column that sets the colour of the scatter plot's points.")),
                OptionSpec::flag(
                    "colour-by-time", Tr::tr("Colour by time"),
                    Tr::tr("Colours the points by the order of the rows, unless a colour column is chosen.")),
                OptionSpec::column("traces", Tr::tr("Traces"),
                                   Tr::tr("A column from a file that was joined by batch. Its traces are "
                                          "overlaid, and coloured by the response."))
                    .asOptional(),
                study::specificationOption(),
                OptionSpec::texts("limits", Tr::tr("Limits"),
                                  Tr::tr("Limit lines for this plot only, written like specification limits. "
                                         "They replace the specification limits in the plot."))
                    .asAdvanced(),
                study::periodOption("period", Tr::tr("Period"), Tr::tr("Draws only these rows."))
                    .asOptional()
                    .asAdvanced()} +
            allAdvanced(study::rowOptionSpecs(study::OddRows::Kept)),
        .compute = plot,
        .page = {.manual = "exploring.md"}};
}

}  // namespace covaria::analyses
