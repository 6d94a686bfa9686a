#include "core/prepare/joins/joined_columns.h"

#include "core/base/parallel.h"
#include "core/prepare/formula/calculator.h"
#include "core/rows/readings.h"
#include "core/rows/sampling.h"

#include <algorithm>
#include <cmath>

namespace covaria::prepare {
namespace {

bool isOfRows(Statistic statistic) {
    return statistic >= Statistic::Count;
}

/// Text and dates have no mean. They give one value, whatever was asked.
std::vector<Statistic> statisticsFor(const Column& column, const JoinPlan& plan) {
    std::vector<Statistic> wanted = plan.takesLastReading() ? std::vector{Statistic::Last} : plan.statistics;
    std::erase_if(wanted, isOfRows);
    if (wanted.empty() || column.kind == ColumnKind::Numeric || column.kind == ColumnKind::Boolean) {
        return wanted;
    }
    if (wanted == std::vector{Statistic::First} || wanted == std::vector{Statistic::Last}) {
        return wanted;
    }
    return {column.kind == ColumnKind::Text ? Statistic::Last : Statistic::First};
}

Column withoutPlace(const Column& source, std::vector<double> values) {
    Column column = source.withValues(std::move(values));
    column.unreadCells = 0;
    column.cells = {.column = Cells::nowhere,
                    .spellings = source.cells.spellings,
                    .confused = source.cells.confused,
                    .formerNames = source.cells.formerNames};
    column.lineage = {.namesFiles = source.lineage.namesFiles};
    return column;
}

/// A column that is seldom filled, as an analyser's is, keeps its value for its own usual step.
Column lastReadings(const Column& source, const JoinPlan& plan, const Matching& matching) {
    std::vector<double> values(matching.spans.size(), missingValue);
    bool anyGap = false;
    for (Index row = 0; row < std::ssize(values); ++row) {
        if (const Span span = matching.spans[row]; span.size() > 0) {
            values[row] = source.values[matching.order[span.end - 1]];
            anyGap = anyGap || std::isnan(values[row]);
        }
    }
    Indices read = firstIndices(anyGap ? std::ssize(matching.order) : 0);
    std::erase_if(read, [&](Index place) { return std::isnan(source.values[matching.order[place]]); });
    const bool seldom = !plan.maxAge && read.size() > 2 && 2 * read.size() <= matching.order.size();
    const double maxAge = seldom ? std::max(matching.maxAge, usualAgeOf(matching, read)) : matching.maxAge;
    for (Index row = 0; row < std::ssize(values); ++row) {
        const Span span = matching.spans[row];
        const auto after = std::ranges::lower_bound(read, span.end);
        if (span.size() > 0 && after != read.begin() &&
            after[-1] >= matching.groups[matching.keys.ofFirst[row]].begin &&
            matching.times[after[-1]] >= matching.ends[row] - maxAge) {
            values[row] = source.values[matching.order[after[-1]]];
        }
    }
    return withoutPlace(source, std::move(values));
}

/// The unit of a slope's time, or of a duration, and how many of the stamps' units it has.
struct TimeUnit {
    TimeUnit(const Table& second, const Matching& matching, const QString& wanted) {
        if (!matching.stampColumns.empty()) {
            const Column& stamps = second.columns[matching.stampColumns.front()];
            const double seconds = rows::secondsInStamps(stamps);
            name = std::isnan(seconds) ? stamps.unit : wanted;
            length = std::isnan(seconds) ? 1 : rows::secondsIn(wanted) / seconds;
        }
    }

    QString unitOfSlope(const QString& unit) const {
        return name.isEmpty() || unit.isEmpty() ? QString() : unit + u'/' + name;
    }

    QString name;
    double length = 1;
};

double valueOf(Statistic statistic, const SpanSummary& summary, double timeUnit) {
    if (summary.count == 0) {
        return missingValue;
    }
    const std::array values{
        summary.mean(),
        summary.least,
        summary.greatest,
        summary.count > 1 ? std::sqrt(summary.squares / (summary.count - 1)) : missingValue,
        summary.first,
        summary.last,
        summary.sum,
        summary.timeSquares > 0 ? timeUnit * summary.products / summary.timeSquares : missingValue};
    return values[static_cast<int>(statistic)];
}

std::vector<Column> summariesOf(const Column& source, const JoinPlan& plan, const Matching& matching,
                                const TimeUnit& hour) {
    const std::vector<Statistic> statistics = statisticsFor(source, plan);
    std::vector<Column> columns(statistics.size(),
                                withoutPlace(source, std::vector<double>(matching.spans.size())));
    const std::vector<double> ordered = rows::valuesAt(source, matching.order);
    const bool timed = std::ranges::count(statistics, Statistic::Slope) > 0;
    const SpanSummaries summaries(ordered, timed ? matching.times : std::span<const double>(),
                                  matching.spans);
    for (Index row = 0; row < std::ssize(matching.spans); ++row) {
        const SpanSummary summary = summaries.over(matching.spans[row]);
        for (Index k = 0; k < std::ssize(statistics); ++k) {
            columns[k].values[row] = valueOf(statistics[k], summary, hour.length);
        }
    }
    const auto isFraction = [](double value) { return value != 0 && value != 1 && !std::isnan(value); };
    for (Index k = 0; k < std::ssize(statistics); ++k) {
        Column& column = columns[k];
        if (statistics.size() > 1) {
            // Not translated, since formulas and saved models find columns by name.
            column.name += u' ' + statisticKey(statistics[k]);
            column.description.clear();
            for (QString& name : column.cells.formerNames) {
                name += u' ' + statisticKey(statistics[k]);
            }
        }
        if (statistics[k] == Statistic::Slope) {
            column.unit = hour.unitOfSlope(column.unit);
        }
        if (column.kind == ColumnKind::Boolean && std::ranges::any_of(column.values, isFraction)) {
            column.kind = ColumnKind::Numeric;
        }
    }
    return columns;
}

/// `segments` are those of each row. All the means come first, and then all the slopes.
std::vector<Column> phaseSummariesOf(const Column& source, const Traces& traces,
                                     const std::vector<std::vector<Traces::Segment>>& segments,
                                     const Matching& matching, const TimeUnit& hour) {
    const Index count = traces.phases.size();
    std::vector<Column> columns;
    columns.reserve(2 * count);
    for (Index k = 0; k < 2 * count; ++k) {
        columns.push_back(
            {.name = source.name + (k < count ? " in " : " slope in ") + traces.phases[k % count],
             .unit = k < count ? source.unit : hour.unitOfSlope(source.unit),
             .cells = {.column = Cells::nowhere}});
    }
    const std::vector<double> ordered = rows::valuesAt(source, matching.order);
    const SpanSummaries summaries(ordered, matching.times, {});
    for (const std::vector<Traces::Segment>& own : segments) {
        std::vector<SpanSummary> ofPhases(count);
        for (const auto& [phase, begin, end] : own) {
            ofPhases[phase] = ofPhases[phase].then(summaries.over({begin, end}));
        }
        for (Index k = 0; k < 2 * count; ++k) {
            columns[k].values.push_back(
                valueOf(k < count ? Statistic::Mean : Statistic::Slope, ofPhases[k % count], hour.length));
        }
    }
    return columns;
}

/// A phase lasts until the next reading, and the last one until its own last reading.
double lengthOfPhase(Index phase, const std::vector<Traces::Segment>& segments, Span span,
                     const Matching& matching) {
    double length = segments.empty() ? missingValue : 0;
    for (const Traces::Segment& segment : segments) {
        length += segment.phase == phase
                      ? matching.times[std::min(segment.end, span.end - 1)] - matching.times[segment.begin]
                      : 0;
    }
    return ordinaryOrGap(length);
}

/// `group` is what the rows belong to. The unit is in the name, since one unit would give a written table a
/// second row of headings.
Column columnOfRows(Statistic statistic, const Matching& matching, const TimeUnit& minute,
                    const QString& group) {
    const bool counts = statistic == Statistic::Count;
    const QString length = minute.name == "min" ? "Minutes per " : "Duration per ";
    Column column{.name = (counts ? "Rows per " : length) + group, .cells = {.column = Cells::nowhere}};
    for (Index row = 0; row < std::ssize(matching.spans); ++row) {
        const Span span = matching.spans[row];
        if (span.size() == 0) {
            // A window of a list of events may rightly hold none.
            column.values.push_back(counts && matching.misses[row] == Matching::Miss::Break ? 0
                                                                                            : missingValue);
        } else {
            const double duration =
                (matching.times[span.end - 1] - matching.times[span.begin]) / minute.length;
            column.values.push_back(counts ? static_cast<double>(span.size()) : ordinaryOrGap(duration));
        }
    }
    return column;
}

}  // namespace

Indices columnsBrought(const Table& second, const JoinPlan& plan, const Matching& matching) {
    const Indices columns = without(firstIndices(second.columnCount()), [&](Index j) {
        return std::ranges::count(plan.keys, j, &ColumnPair::second) > 0 ||
               (plan.time && std::ranges::count(matching.stampColumns, j) > 0);
    });
    return plan.taken.empty() ? columns : plan.taken;
}

Index joinedColumnCount(const Table& second, const Indices& brought, const JoinPlan& plan) {
    Index count = std::ranges::count_if(plan.statistics, isOfRows);
    for (const Index j : brought) {
        count += std::ssize(statisticsFor(second.columns[j], plan));
    }
    return count;
}

std::vector<std::vector<Column>> joinedColumns(const Table& second, const Indices& brought,
                                               const JoinPlan& plan, const Matching& matching,
                                               const RunContext& context) {
    std::vector<std::vector<Column>> columns(brought.size());
    const TimeUnit hour(second, matching, "h");
    parallelFor(std::ssize(brought), [&](Index k) {
        const Column& source = second.columns[brought[k]];
        columns[k] = plan.takesLastReading() ? std::vector{lastReadings(source, plan, matching)}
                                             : summariesOf(source, plan, matching, hour);
        context.advance(1 / static_cast<double>(brought.size()));
    });
    const QString group = plan.time ? "window" : second.columns[plan.keys.back().second].name;
    for (const Statistic statistic : plan.statistics) {
        if (isOfRows(statistic)) {
            columns.push_back({columnOfRows(statistic, matching, TimeUnit(second, matching, "min"), group)});
        }
    }
    return columns;
}

std::vector<std::pair<Column, TraceSummary>> phaseColumns(const Table& first, const Traces& traces,
                                                          const Indices& tags, const Matching& matching,
                                                          const RunContext& context) {
    using enum TraceSummary::Kind;
    const Table& second = *traces.table;
    const Index count = traces.phases.size();
    const auto segments = mapped(first.sourceRows, [&](std::int32_t row) { return traces.segments.at(row); });
    std::vector<std::vector<Column>> ofTags(count > 0 ? tags.size() : 0);
    parallelFor(std::ssize(ofTags), [&](Index k) {
        context.throwIfCancelled();
        ofTags[k] = phaseSummariesOf(second.columns[tags[k]], traces, segments, matching,
                                     TimeUnit(second, matching, "h"));
    });
    std::vector<std::pair<Column, TraceSummary>> columns;
    for (Index k = 0; k < std::ssize(ofTags) * 2 * count; ++k) {
        const auto [tag, place] = std::pair(k / (2 * count), k % (2 * count));
        columns.emplace_back(std::move(ofTags[tag][place]),
                             TraceSummary{place < count ? PhaseMean : PhaseSlope, tags[tag], place % count});
    }
    const TimeUnit minute(second, matching, "min");
    for (Index phase = 0; phase < count; ++phase) {
        Column column{.name = (minute.name == "min" ? "Minutes in " : "Duration of ") + traces.phases[phase],
                      .cells = {.column = Cells::nowhere}};
        column.values = mapped(firstIndices(first.rowCount()), [&](Index row) {
            return lengthOfPhase(phase, segments[row], matching.spans[row], matching) / minute.length;
        });
        columns.emplace_back(std::move(column), TraceSummary{PhaseDuration, -1, phase});
    }
    return columns;
}

}  // namespace covaria::prepare
