#include "core/rows/pacing.h"

#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace covaria {
namespace {

/// Stamps that come in bursts would otherwise ask for a grid far larger than the table.
constexpr double mostSlotsPerRow = 4;

/// Lost rows and jitter bias the median step, and a long delay would multiply that. So it is fitted to all
/// the steps, if they are whole multiples of one.
double stepOf(const Timeline& timeline) {
    double running = 0;
    double multiples = 0;
    double misfits = 0;
    for (std::size_t place = 1; place < timeline.times.size(); ++place) {
        if (const double step = timeline.times[place] - timeline.times[place - 1];
            step <= timeline.longestStep) {
            const double multiple = std::round(step / timeline.step);
            running += step;
            multiples += multiple;
            misfits += std::abs(step / timeline.step - multiple) > 0.25 ? 1 : 0;
        }
    }
    const auto rows = static_cast<double>(timeline.times.size());
    return std::max(misfits < 0.1 * rows ? running / multiples : timeline.step,
                    running / (mostSlotsPerRow * rows));
}

Timeline timelineAtPace(const Table& table, const Pace& pace, QStringList& warnings) {
    if (pace.stamps.isEmpty()) {
        return rowsInFileOrder(table);
    }
    const std::optional<Index> column = table.find(pace.stamps.first());
    if (column && table.columns[*column].kind != ColumnKind::Text) {
        const Summary stamps = summarize(table.columns[*column].values);
        if (stamps.count > 0) {
            return timelineByStamps(table, *column);
        }
    }
    warnings << Tr::tr("%1 has no time stamps in %2, so its rows are taken to be in time order, %3 apart.")
                    .arg(table.name, quoted(pace.stamps.first()), pace.text(1));
    return rowsInFileOrder(table);
}

}  // namespace

double secondsIn(const QString& unit) {
    static const std::array<std::pair<QRegularExpression, double>, 4> units{
        std::pair(QRegularExpression("^(s|secs?|seconde?s?)$"), 1.0),
        {QRegularExpression("^(mins?|minutes?)$"), 60},
        {QRegularExpression("^(h|hrs?|hours?|heures?)$"), 3600},
        {QRegularExpression("^(d|days?|j|jours?)$"), 86'400}};
    for (const auto& [pattern, seconds] : units) {
        if (unit.toLower().contains(pattern)) {
            return seconds;
        }
    }
    return missingValue;
}

Pace paceOf(const Table& table, const Timeline& timeline) {
    if (timeline.basis != Timeline::Basis::Stamps) {
        return {};
    }
    Pace pace{.step = stepOf(timeline), .longestStep = timeline.longestStep};
    std::ranges::for_each(timeline.columns, [&](Index j) { pace.stamps << table.columns[j].name; });
    const Column& stamps = table.columns[timeline.columns.front()];
    const QString unit =
        stamps.unit.isEmpty() ? stamps.name.section(QRegularExpression("[ _]"), -1) : stamps.unit;
    pace.seconds = pace.step * (stamps.kind == ColumnKind::DateTime ? 1 : secondsIn(unit));
    return pace;
}

TimeGrid gridOf(const Timeline& timeline, const std::vector<Stop>& stops, const Pace& pace) {
    const Index rows = std::ssize(timeline.order);
    std::vector<double> steps(rows);
    Indices stretches(rows, 0);
    for (Index place = 0; place < rows; ++place) {
        steps[place] =
            timeline.times.empty() ? static_cast<double>(place) : timeline.times[place] / pace.step;
        if (place > 0) {
            const bool jumps = steps[place] - steps[place - 1] > std::max(pace.longestStep / pace.step, 1.0);
            stretches[place] = stretches[place - 1] + (jumps ? 1 : 0);
        }
    }
    return {timeline.order, steps, brokenByStops(std::move(stretches), timeline.order, stops)};
}

TimeGrid gridAtPace(const Table& table, const Indices& explaining, const Pace& pace, QStringList& warnings) {
    const Timeline timeline = timelineAtPace(table, pace, warnings);
    if (const double steps = std::isnan(timeline.step) ? 1 : paceOf(table, timeline).step / pace.step;
        std::abs(std::log(steps)) > 0.2) {
        const auto text = [&](double count) {
            return std::isnan(pace.seconds) ? formatNumber(count * pace.step, 3) : pace.text(count);
        };
        warnings << Tr::tr("%1 has a row every %2, but the model learned from a row every %3. Its delays are "
                           "kept in time, but its intervals may not hold.")
                        .arg(table.name, text(steps), text(1));
    }
    return gridOf(timeline, findStops(table, Roles(), explaining, timeline, RunContext()), pace);
}

}  // namespace covaria
