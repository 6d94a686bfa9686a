#include "core/prepare/formula/earlier.h"

#include "core/base/statistics.h"
#include "core/prepare/formula/calculator.h"
#include "core/prepare/moving_spread.h"
#include "core/rows/sampling.h"
#include "core/rows/stops.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::prepare {
namespace {

/// After so many time constants, a lag owes a twentieth of its value to where it began.
constexpr double timeConstantsToSettle = 3;

}  // namespace

QStringList functionsOfEarlierRows() {
    return {"previous", "diff",        "movmean",   "movstd",    "movrange",
            "ewma",     "sincechange", "sinceflag", "sincestart"};
}

QString nameOf(EarlierFunction function) {
    return functionsOfEarlierRows()[static_cast<int>(function)];
}

EarlierRows::EarlierRows(const Table& table, const QString& stamps, std::span<const double> by)
    : table_(table), series_(table.rowCount(), 0), starts_(table.rowCount(), 0),
      runningTimes_(table.rowCount(), 0) {
    const std::optional<Index> column =
        stamps.isEmpty() ? rows::guessStamps(table, {}) : table.indexOf(stamps);
    timeline_ = column ? rows::timelineByStamps(table, *column) : rows::rowsInFileOrder(table);
    secondsInUnit_ = column ? rows::secondsInStamps(table.columns[*column]) : missingValue;
    order_ = timeline_.order;
    times_ = timeline_.times;
    stretches_ = timeline_.stretches;
    if (std::ssize(by) == table.rowCount()) {
        partBy(by);
    }
    for (Index place = 1; place < table.rowCount(); ++place) {
        const bool continues = stretches_[place] == stretches_[place - 1];
        const double step = continues && !times_.empty() ? times_[place] - times_[place - 1] : timeline_.step;
        starts_[place] = continues ? starts_[place - 1] : place;
        runningTimes_[place] = runningTimes_[place - 1] + (std::isfinite(step) ? step : 0);
    }
}

void EarlierRows::partBy(std::span<const double> by) {
    const auto levelOf = [&](Index row) { return std::isnan(by[row]) ? infinity : by[row]; };
    const Indices places =
        ascendingOrder(std::ssize(order_), [&](Index place) { return levelOf(order_[place]); });
    order_ = elementsAt(order_, places);
    times_ = times_.empty() ? times_ : elementsAt(times_, places);
    std::vector<double> steps(order_.size(), 0);
    for (Index place = 1; place < std::ssize(order_); ++place) {
        const bool continues = levelOf(order_[place]) == levelOf(order_[place - 1]);
        series_[place] = series_[place - 1] + (continues ? 0 : 1);
        steps[place] = continues && !times_.empty() ? times_[place] - times_[place - 1] : 0;
    }
    // Lines that take turns in one file each have a longer step than the file has.
    const std::vector<double> real =
        without(steps, [](double step) { return step <= 0 || !std::isfinite(step); });
    const double longest = real.empty() ? infinity : rows::longestUsualStep(real);
    timeline_.step = real.empty() ? missingValue : quantile(real, 0.5);
    for (Index place = 1; place < std::ssize(order_); ++place) {
        const bool breaks = series_[place] != series_[place - 1] || steps[place] > longest ||
                            timeline_.stretches[places[place]] != timeline_.stretches[places[place - 1]];
        stretches_[place] = stretches_[place - 1] + (breaks ? 1 : 0);
    }
}

void EarlierRows::checkReach(EarlierFunction function, const Token& reach) const {
    const bool timed = reach.kind == Token::Kind::Duration;
    if (timed && std::isnan(secondsInUnit_)) {
        throw FormulaError(Tr::tr("The rows have no time stamps in a known unit. Give a number of rows."),
                           reach, FormulaError::Blame::Data);
    }
    const bool counted = reach.kind == Token::Kind::Number && (reach.number == std::floor(reach.number) ||
                                                               function == EarlierFunction::FirstOrderLag);
    if (!(timed || counted) || reach.number <= 0) {
        throw FormulaError(
            Tr::tr("The distance to look back must be a whole number of rows, or a time such as 90min."),
            reach);
    }
}

Indices EarlierRows::placesBack(const Token& reach) const {
    const bool timed = reach.kind == Token::Kind::Duration;
    Indices back(starts_.size());
    const auto rows = static_cast<Index>(std::min(reach.number, 1e15));
    for (Index place = 0, reached = -1; place < std::ssize(back); ++place) {
        reached = std::max(reached, starts_[place] - 1);
        while (timed && reached + 1 < place &&
               times_[reached + 1] <= times_[place] - reach.number / secondsInUnit_) {
            ++reached;
        }
        back[place] = timed ? reached : place - rows;
    }
    return back;
}

std::vector<Span> EarlierRows::windowsOf(const Token& reach, Index slack) const {
    const Indices back = placesBack(reach);
    return mapped(firstIndices(std::ssize(back)), [&](Index place) {
        return back[place] + slack >= starts_[place] ? Span{back[place] + 1, place + 1} : Span();
    });
}

double EarlierRows::reachesBetween(Index from, Index to, const Token& reach) const {
    return (reach.kind == Token::Kind::Duration ? (runningTimes_[to] - runningTimes_[from]) * secondsInUnit_
                                                : static_cast<double>(to - from)) /
           reach.number;
}

std::vector<double> EarlierRows::overWindows(EarlierFunction function, const std::vector<double>& values,
                                             const Token& reach) const {
    using enum EarlierFunction;
    // A window of n rows does not need the row before them. One over a time does, to show that it is
    // complete.
    const std::vector<Span> windows =
        windowsOf(reach, function >= MovingMean && reach.kind == Token::Kind::Number ? 1 : 0);
    if (function > MovingMean) {
        return movingSpread(values, windows,
                            function == MovingRange ? SpreadMeasure::Range : SpreadMeasure::Deviation);
    }
    const SpanSummaries summaries(values, {}, function == MovingMean ? windows : std::vector<Span>());
    return mapped(windows, [&](Span window) {
        if (window.size() == 0) {
            return missingValue;
        }
        if (function == MovingMean) {
            const SpanSummary summary = summaries.over(window);
            return summary.count == static_cast<double>(window.size()) ? summary.mean() : missingValue;
        }
        return function == Difference ? values[window.end - 1] - values[window.begin - 1]
                                      : values[window.begin - 1];
    });
}

std::vector<double> EarlierRows::lagged(const std::vector<double>& values, const Token& reach,
                                        bool onlySettled) const {
    std::vector<double> result(values.size(), missingValue);
    double reading = missingValue;
    double state = missingValue;
    for (Index place = 0, first = 0; place < std::ssize(values); ++place) {
        if (starts_[place] == place || std::isnan(state)) {
            reading = state = values[place];
            first = place;
        } else {
            reading = std::isnan(values[place]) ? reading : values[place];
            state = reading + std::exp(-reachesBetween(place - 1, place, reach)) * (state - reading);
        }
        result[place] =
            onlySettled && reachesBetween(first, place, reach) < timeConstantsToSettle ? missingValue : state;
    }
    return result;
}

std::vector<bool> EarlierRows::eventsOf(EarlierFunction function, const std::vector<double>& values) const {
    const Indices runs =
        function == EarlierFunction::SinceStart
            ? rows::brokenByStops(stretches_, order_, rows::stopsOfLog(table_, timeline_, RunContext()))
            : Indices();
    std::vector<bool> events(values.size());
    double last = missingValue;
    for (Index place = 0; place < std::ssize(values); ++place) {
        const double value = values[place];
        const bool continues = place > 0 && series_[place] == series_[place - 1];
        if (function == EarlierFunction::SinceStart) {
            events[place] = continues && runs[place] != runs[place - 1];
        } else {
            last = continues ? last : missingValue;
            events[place] = std::islessgreater(value, function == EarlierFunction::SinceFlag ? 0 : last);
            last = std::isnan(value) ? last : value;
        }
    }
    return events;
}

std::vector<double> EarlierRows::ages(const std::vector<bool>& events, const Token& unit) const {
    std::vector<double> result(events.size(), missingValue);
    for (Index place = 0, last = -1; place < std::ssize(result); ++place) {
        last = events[place] ? place : last;
        // Before the first event, the file does not tell how long ago the last one was.
        if (last >= 0 && series_[last] == series_[place]) {
            result[place] = reachesBetween(last, place, unit);
        }
    }
    return result;
}

std::vector<double> EarlierRows::apply(EarlierFunction function, std::span<const double> values,
                                       const Token& reach, bool onlySettled) const {
    using enum EarlierFunction;
    checkReach(function, reach);
    const auto ordered = mapped(order_, [&](Index row) { return values[values.size() == 1 ? 0 : row]; });
    if (const auto text = std::ranges::find_if(ordered, [](double value) { return placeOfText(value) >= 0; });
        text != ordered.end() && function != Previous && function != SinceChange) {
        throw TextAsNumber(placeOfText(*text));
    }
    std::vector<double> computed;
    if (function == FirstOrderLag) {
        computed = lagged(ordered, reach, onlySettled);
    } else {
        computed = function >= SinceChange ? ages(eventsOf(function, ordered), reach)
                                           : overWindows(function, ordered, reach);
    }
    std::vector<double> result(computed.size());
    for (Index place = 0; place < std::ssize(result); ++place) {
        result[order_[place]] = computed[place];
    }
    return result;
}

}  // namespace covaria::prepare
