#include "core/rows/sampling.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace covaria::rows {
namespace {

/// Stamps that come in bursts would otherwise ask for a grid far larger than the table.
constexpr double mostSlotsPerRow = 4;
constexpr double mostJitter = 0.25;  // In median steps. Further from a multiple, a step is off the grid.
constexpr double mostOffGrid = 0.1;  // Of the rows. With more such steps there is no grid to fit.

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
            misfits += std::abs(step / timeline.step - multiple) > mostJitter ? 1 : 0;
        }
    }
    const auto rows = static_cast<double>(timeline.times.size());
    return std::max(misfits < mostOffGrid * rows ? running / multiples : timeline.step,
                    running / (mostSlotsPerRow * rows));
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

double secondsInStamps(const Column& stamps) {
    const QString unit =
        stamps.unit.isEmpty() ? stamps.name.section(QRegularExpression("[ _]"), -1) : stamps.unit;
    return stamps.kind == ColumnKind::DateTime ? 1 : secondsIn(unit);
}

std::optional<TypedTime> readTypedTime(const QString& text) {
    static const QRegularExpression pattern(R"(^\s*(-?\d{1,15}(?:[.,]\d+)?)\s*(\p{L}*)\s*$)");
    const QRegularExpressionMatch match = pattern.match(text);
    const double seconds = secondsIn(match.captured(2));
    if (!match.hasMatch() || (std::isnan(seconds) && !match.captured(2).isEmpty())) {
        return std::nullopt;
    }
    return TypedTime{match.captured(1).replace(u',', u'.').toDouble(), seconds};
}

SamplingInterval samplingIntervalOf(const Table& table, const Timeline& timeline) {
    if (timeline.basis != Timeline::Basis::Stamps) {
        return {};
    }
    SamplingInterval sampling{.step = stepOf(timeline), .longestStep = timeline.longestStep};
    std::ranges::for_each(timeline.columns, [&](Index j) { sampling.stamps << table.columns[j].name; });
    sampling.seconds = sampling.step * secondsInStamps(table.columns[timeline.columns.front()]);
    return sampling;
}

Indices stretchesAtInterval(const Timeline& timeline, const std::vector<Stop>& stops,
                            const SamplingInterval& sampling) {
    Indices stretches(timeline.order.size(), 0);
    for (Index place = 1; place < std::ssize(timeline.times); ++place) {
        const double steps =
            timeline.times[place] / sampling.step - timeline.times[place - 1] / sampling.step;
        stretches[place] =
            stretches[place - 1] + (steps > std::max(sampling.longestStep / sampling.step, 1.0) ? 1 : 0);
    }
    return brokenByStops(std::move(stretches), timeline.order, stops);
}

}  // namespace covaria::rows
