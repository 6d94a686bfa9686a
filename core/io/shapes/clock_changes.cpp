#include "core/io/shapes/clock_changes.h"

#include <QDate>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace covaria::io {
namespace {

constexpr double hourLength = 3600;

double hourOf(double time) {
    return hourLength * std::floor(time / hourLength);
}

/// Early on a Sunday, in the autumn of either hemisphere.
bool clocksMayGoBack(double hour) {
    const double days = std::floor(hour / 86400);
    const QDate date = QDate(1970, 1, 1).addDays(static_cast<qint64>(days));
    return hour - 86400 * days <= 3 * hourLength && date.dayOfWeek() == Qt::Sunday &&
           std::set{3, 4, 9, 10, 11}.contains(date.month());
}

/// The rows whose hour the tag has passed through already, by hour. A sorted file has both passes
/// interleaved.
std::map<double, Indices> secondPassesOf(const std::vector<double>& times, Indices rows) {
    if (times[rows.front()] > times[rows.back()]) {
        std::ranges::reverse(rows);
    }
    std::map<double, Indices> passes;
    double fellBackIn = missingValue;
    for (Index k = 1; k < std::ssize(rows); ++k) {
        const double time = times[rows[k]];
        const double before = times[rows[k - 1]];
        fellBackIn = time < before ? hourOf(before) : fellBackIn;
        if (time <= before || hourOf(time) == fellBackIn) {
            passes[hourOf(time)].push_back(rows[k]);
        }
    }
    return passes;
}

}  // namespace

std::vector<double> unfoldRepeatedHours(std::vector<double>& times, const std::vector<Indices>& rowsOfTags) {
    std::map<double, Indices> repeated;
    for (const Indices& rows : rowsOfTags) {
        std::map<double, Indices> passes =
            rows.empty() ? std::map<double, Indices>() : secondPassesOf(times, rows);
        // Where stamps repeat or fall back at any time, they say nothing of the clocks.
        const auto elsewhere =
            std::erase_if(passes, [](const auto& pass) { return !clocksMayGoBack(pass.first); });
        if (elsewhere <= rows.size() / 1000 &&
            (passes.empty() || !passes.contains(passes.begin()->first + hourLength))) {
            for (const auto& [hour, second] : passes) {
                repeated[hour].insert(repeated[hour].end(), second.begin(), second.end());
            }
        }
    }
    std::vector<double> starts;
    for (const auto& [hour, second] : repeated) {
        const double start = hour + hourLength * static_cast<double>(starts.size() + 1);
        for (double& time : times) {
            time += time >= start ? hourLength : 0;
        }
        for (const Index row : second) {
            times[row] += hourLength;
        }
        starts.push_back(start);
    }
    return starts;
}

std::vector<double> repeatedHoursOf(std::vector<double> times, const std::vector<Indices>& rowsOfTags) {
    const std::vector<double> starts = unfoldRepeatedHours(times, rowsOfTags);
    return mapped(starts, [&](double start) { return onTheClock(start, starts); });
}

double onTheClock(double time, const std::vector<double>& secondPasses) {
    return time - hourLength * static_cast<double>(std::ranges::upper_bound(secondPasses, time) -
                                                   secondPasses.begin());
}

}  // namespace covaria::io
