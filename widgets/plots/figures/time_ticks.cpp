#include "widgets/plots/figures/time_ticks.h"

#include "core/text/format.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>
#include <array>
#include <cmath>

namespace covaria::widgets {
namespace {

QDateTime timePointOf(double seconds) {
    return QDateTime::fromSecsSinceEpoch(std::llround(seconds), QTimeZone::utc());
}

std::vector<Scale::Tick> monthTicks(double low, double high, double leastStep) {
    const double months = leastStep / (30.4 * secondsPerDay);
    const std::array steps{1, 2, 3, 6};
    const auto* const found = std::ranges::lower_bound(steps, months);
    const int step =
        found != steps.end() ? *found : 12 * static_cast<int>(roundStep(std::max(months / 12, 1.0)));
    const QDate first = timePointOf(low).date();
    std::vector<Scale::Tick> ticks;
    for (int month = (12 * first.year() + first.month() - 1) / step * step;; month += step) {
        const QDate date(month / 12, month % 12 + 1, 1);
        const auto value = static_cast<double>(date.startOfDay(QTimeZone::utc()).toSecsSinceEpoch());
        if (!date.isValid() || value > high) {
            return ticks;
        }
        if (value >= low) {
            ticks.push_back({value, date.toString(step < 12 ? "yyyy-MM" : "yyyy")});
        }
    }
}

}  // namespace

std::vector<Scale::Tick> timeTicks(double low, double high, Index most, Axis::Time time) {
    const bool onCalendar = high - low > 2 && low > -3e10 && high < 1e11;
    if (!onCalendar) {
        return {};
    }
    static constexpr std::array<double, 18> steps{1,
                                                  2,
                                                  5,
                                                  10,
                                                  30,
                                                  60,
                                                  120,
                                                  300,
                                                  600,
                                                  1800,
                                                  3600,
                                                  7200,
                                                  21'600,
                                                  43'200,
                                                  secondsPerDay,
                                                  2 * secondsPerDay,
                                                  7 * secondsPerDay,
                                                  14 * secondsPerDay};
    const double leastStep = (high - low) / static_cast<double>(most);
    const auto* const step = std::ranges::lower_bound(steps, leastStep);
    if (step == steps.end()) {
        return monthTicks(low, high, leastStep);
    }
    const QString clock = *step < 60 ? "HH:mm:ss" : "HH:mm";
    std::vector<Scale::Tick> ticks;
    for (auto count = static_cast<Index>(std::ceil(low / *step)); static_cast<double>(count) * *step <= high;
         ++count) {
        const double value = static_cast<double>(count) * *step;
        QString format = clock;
        if (time == Axis::Time::Dates && std::fmod(value, secondsPerDay) == 0) {
            format = "yyyy-MM-dd";
        } else if (time == Axis::Time::Dates && ticks.empty() &&
                   std::floor(high / secondsPerDay) < std::ceil(low / secondsPerDay)) {
            format = "yyyy-MM-dd " + clock;
        }
        ticks.push_back({value, timePointOf(value).toString(format)});
    }
    return ticks;
}

}  // namespace covaria::widgets
