#include "core/base/time_grid.h"

#include "core/base/kernels.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace covaria {

TimeGrid::TimeGrid(Indices order, const std::vector<double>& times, const Indices& stretches)
    : order_(std::move(order)), timePoints_(order_.size()) {
    const auto stamped = std::ranges::find_if(times, [](double time) { return std::isfinite(time); });
    const double origin = stamped == times.end() ? 0 : *stamped;
    for (Index first = 0, end = 0; first < std::ssize(order_); first = end) {
        while (end < std::ssize(order_) && stretches[end] == stretches[first]) {
            ++end;
        }
        const auto slotOf = [&](Index place) {
            const double steps = times[place] - times[first];
            return slots_ + 1 + (std::isfinite(steps) ? static_cast<Index>(std::llround(steps)) : 0);
        };
        for (Index place = first; place < end; ++place) {
            timePoints_[order_[place]] = {slotOf(place), slots_, slotOf(end - 1),
                                          std::max(times[place] - origin, 0.0)};
        }
        slots_ = slotOf(end - 1) + 1;
    }
}

Vector TimeGrid::seriesOf(std::span<const double> values, double usual) const {
    Vector series(slots_);
    double last = usual;
    double readings = 0;
    Index written = 0;
    for (const Index row : order_) {
        const TimePoint& timePoint = timePoints_[row];
        const double value = values[row];
        if (written == timePoint.earliest) {
            last = std::isnan(value) ? usual : value;
        }
        for (; written <= timePoint.slot; ++written) {
            series[written] = last;
            readings = 0;
        }
        if (!std::isnan(value)) {
            double& mean = series[timePoint.slot];
            mean = ++readings == 1 ? value : mean + (value - mean) / readings;
            last = value;
        }
    }
    return series;
}

void TimeGrid::shortenByGaps(std::span<const double> values, Indices& depths) const {
    std::vector<double> spacings{1};
    Index lastRead = -1;
    for (const Index row : order_) {
        if (const Index slot = timePoints_[row].slot; !std::isnan(values[row]) && slot > lastRead) {
            spacings.push_back(static_cast<double>(slot - std::exchange(lastRead, slot)));
        }
    }
    // A column that is only sampled now and then has no gap between its samples.
    const auto longest = static_cast<Index>(5 * quantile(spacings, 0.9));
    lastRead = -1;
    Index resumed = 0;
    for (const Index row : order_) {
        const TimePoint& timePoint = timePoints_[row];
        if (lastRead <= timePoint.earliest || timePoint.slot - lastRead > longest) {
            resumed = timePoint.slot;
        }
        lastRead = std::isnan(values[row]) ? lastRead : timePoint.slot;
        depths[row] = std::min(depths[row], timePoint.slot - resumed);
    }
}

Vector lagged(const Vector& series, const std::vector<TimePoint>& timePoints, const Lag& lag) {
    Vector means(std::ssize(timePoints));
    for (Index i = 0; i < means.size(); ++i) {
        const auto [slot, earliest, latest, time] = timePoints[i];
        const Index last = std::max(slot - lag.from, earliest);
        const Index first = std::max(slot - lag.to, earliest);
        if (first == last) {
            means[i] = series[last];
            continue;
        }
        // Summed afresh and from its own last value, a span gives the same mean wherever the file begins, and
        // a constant stays exact.
        const double sum =
            (series.segment(first, last - first).array() - series[last]).sum() +
            static_cast<double>(lag.width() - 1 - (last - first)) * (series[first] - series[last]);
        means[i] = series[last] + sum / static_cast<double>(lag.width());
    }
    return means;
}

Vector lagProducts(const Vector& series, const std::vector<TimePoint>& timePoints, const Vector& weights,
                   Index reach) {
    Vector oldestFirst = Vector::Zero(reach + 1);
    Vector beyond = Vector::Zero(reach + 2);
    for (Index i = 0; i < weights.size(); ++i) {
        const auto [slot, earliest, latest, time] = timePoints[i];
        const Index known = std::min(reach, slot - earliest);
        kernels::addScaled(oldestFirst.data() + reach - known, weights[i], series.data() + slot - known,
                           known + 1);
        beyond[known + 1] += weights[i] * series[earliest];
    }
    std::partial_sum(beyond.begin(), beyond.end(), beyond.begin());
    return oldestFirst.reverse() + beyond.head(reach + 1);
}

}  // namespace covaria
