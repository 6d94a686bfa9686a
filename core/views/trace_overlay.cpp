#include "core/views/trace_overlay.h"

#include "core/base/folds.h"
#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::views {
namespace {

constexpr double pointsOfOverlay = 120;
constexpr Index fewestPointsOfPhase = 8;
constexpr Index tracesDrawnOfEachKind = 6;

/// The band holds this share of the good batches at each point.
constexpr double shareInBand = 0.9;

/// The places of each phase in one trace.
std::vector<Indices> placesByPhase(const Traces& traces, std::int32_t sourceRow) {
    std::vector<Indices> places(std::max<Index>(traces.phases.size(), 1));
    for (const auto& [phase, begin, end] : traces.segments.contains(sourceRow)
                                               ? traces.segments.at(sourceRow)
                                               : std::vector<Traces::Segment>()) {
        std::ranges::copy(indicesBetween(begin, end), std::back_inserter(places[phase]));
    }
    return places;
}

/// Each phase gets points in proportion to its usual length.
Indices pointsOfPhases(const Table& table, const Traces& traces) {
    std::vector<double> lengths(std::max<Index>(traces.phases.size(), 1));
    for (const std::int32_t row : table.sourceRows) {
        std::ranges::transform(
            placesByPhase(traces, row), lengths, lengths.begin(),
            [](const Indices& own, double sum) { return sum + static_cast<double>(own.size()); });
    }
    const double all = std::max(std::reduce(lengths.begin(), lengths.end()), 1.0);
    return mapped(lengths, [&](double length) {
        return std::max<Index>(std::lround(pointsOfOverlay * length / all), fewestPointsOfPhase);
    });
}

/// Each point is the mean of the readings that fall on it.
std::vector<double> alignedTrace(const Traces& traces, const Column& tag, std::int32_t sourceRow,
                                 const Indices& points) {
    std::vector<double> course;
    const std::vector<Indices> places = placesByPhase(traces, sourceRow);
    for (Index phase = 0; phase < std::ssize(points); ++phase) {
        const std::vector<double> values =
            mapped(places[phase], [&](Index place) { return tag.values[traces.order[place]]; });
        for (Index k = 0; k < points[phase]; ++k) {
            const Index first = k * std::ssize(values) / points[phase];
            const Index count =
                std::max<Index>((k + 1) * std::ssize(values) / points[phase] - first, values.empty() ? 0 : 1);
            course.push_back(summarize(std::span(values).subspan(first, count)).mean);
        }
    }
    return course;
}

struct BatchGroups {
    Indices good;
    QString goodName;
    std::vector<std::tuple<QString, Hue, Indices>> drawn;
};

BatchGroups groupsOf(const Table& table, const Column* response,
                     std::optional<std::pair<double, double>> limits) {
    const std::vector<double> known = response ? observedValues(response->values) : std::vector<double>();
    if (response == nullptr || known.empty()) {
        return {firstIndices(table.rowCount()),
                Tr::tr("All batches"),
                {{Tr::tr("Some of them"), Hue::Blue, firstIndices(table.rowCount())}}};
    }
    const auto rowsWhere = [&](const auto& test) {
        return indicesWhere(table.rowCount(), [&](Index row) { return test(response->values[row]); });
    };
    const Summary range = summarize(known);
    if (!limits && std::ranges::all_of(known, [&](double value) {
            return value == range.minimum || value == range.maximum;
        })) {
        const double usual =
            range.mean - range.minimum <= range.maximum - range.mean ? range.minimum : range.maximum;
        const Column both = response->withValues({usual, range.minimum + range.maximum - usual});
        const Indices good = rowsWhere([&](double value) { return value == usual; });
        return {good,
                both.name + u'=' + both.text(0),
                {{both.name + u'=' + both.text(1), Hue::Orange,
                  rowsWhere([&](double value) { return value == both.values[1]; })}}};
    }
    const auto [low, high] = limits.value_or(std::pair(quantile(known, 0.25), quantile(known, 0.75)));
    return {rowsWhere([least = low, most = high](double value) { return value >= least && value <= most; }),
            limits ? Tr::tr("Within the limits") : Tr::tr("Middle half"),
            {{response->name + " < " + formatNumber(low, 3), Hue::Blue,
              rowsWhere([least = low](double value) { return value < least; })},
             {response->name + " > " + formatNumber(high, 3), Hue::Orange,
              rowsWhere([most = high](double value) { return value > most; })}}};
}

Series bandOf(const std::vector<std::vector<double>>& courses, Series band) {
    for (Index k = 0; k < std::ssize(band.x); ++k) {
        const std::vector<double> values =
            observedValues(mapped(courses, [&](const std::vector<double>& course) { return course[k]; }));
        const auto at = [&](double share) { return values.empty() ? missingValue : quantile(values, share); };
        band.y.push_back(at(0.5));
        band.lower.push_back(at((1 - shareInBand) / 2));
        band.upper.push_back(at((1 + shareInBand) / 2));
    }
    return band;
}

}  // namespace

TraceOverlay traceOverlay(const Table& table, Index column, const Column* response,
                          std::optional<std::pair<double, double>> limits) {
    const TraceSummary* summary = traceSummaryOf(table.columns[column]);
    if (summary == nullptr || summary->tag < 0 || table.columns[column].kind != ColumnKind::Numeric) {
        throw dataError(Tr::tr("%1 has no traces to overlay. Choose a column of numbers from a file that was "
                               "joined with several rows for each batch (--traces).")
                            .arg(quoted(table.columns[column].name)));
    }
    const Traces& traces = table.columns[column].lineage.join->traces;
    const Column& tag = traces.table->columns[summary->tag];
    const Indices points = pointsOfPhases(table, traces);
    const auto count = std::reduce(points.begin(), points.end());
    const auto percentAt = [&](double point) { return 100 * point / static_cast<double>(count); };
    const std::vector<double> x =
        mapped(firstIndices(count), [&](Index k) { return percentAt(static_cast<double>(k) + 0.5); });
    const auto courseOf = [&](Index row) { return alignedTrace(traces, tag, table.sourceRows[row], points); };
    const BatchGroups groups = groupsOf(table, response, limits);
    XyPlot plot{Tr::tr("%1 in each batch").arg(tag.name),
                {Tr::tr("Progress of the batch (%)"), false, false, {0, 100}},
                {tag.label()}};
    for (const auto& [name, hue, rows] : groups.drawn) {
        for (const Index k : spreadRows(std::ssize(rows), tracesDrawnOfEachKind)) {
            plot.series.push_back({k == 0 ? name : QString(), hue,
                                   hue == Hue::Blue ? Stroke::Dashed : Stroke::Solid, x, courseOf(rows[k])});
        }
    }
    plot.series.push_back(
        bandOf(mapped(groups.good, courseOf), {groups.goodName, Hue::Ink, Stroke::Solid, x}));
    for (Index phase = 0, first = 0; phase < traces.phases.size(); first += points[phase++]) {
        const Band band{percentAt(static_cast<double>(first)),
                        percentAt(static_cast<double>(first + points[phase])), Hue::Yellow};
        plot.guides.push_back({band.from, traces.phases[phase]});
        plot.bands.insert(plot.bands.end(), phase == summary->phase ? 1 : 0, band);
    }
    return {plot, Tr::tr("Each batch is stretched so that its phases line up with those of the others. The "
                         "band holds %1 of the batches in the group %2, around their median. Up to %3 "
                         "batches of each other group are drawn.")
                      .arg(formatPercent(shareInBand), quoted(groups.goodName),
                           formatCount(tracesDrawnOfEachKind))};
}

}  // namespace covaria::views
