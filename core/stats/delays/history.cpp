#include "core/stats/delays/history.h"

#include <algorithm>
#include <cmath>

namespace covaria::delays {

History History::of(const Indices& rows) const {
    return {seriesOf, elementsAt(timePoints, rows), reach};
}

Vector History::seriesFrom(const Vector& values) const {
    Vector series = Vector::Constant(seriesOf(0).size(), missingValue);
    for (Index row = 0; row < values.size(); ++row) {
        series[timePoints[row].slot] = values[row];
    }
    double last = values[0];
    for (double& value : series) {
        last = value = std::isnan(value) ? last : value;
    }
    return series;
}

Vector History::winsorizedSeries(Index column) const {
    const Vector series = seriesOf(column);
    std::vector<double> sorted;
    for (std::size_t i = 0; i < timePoints.size(); i += 1 + timePoints.size() / 1000) {
        sorted.push_back(series[timePoints[i].slot]);
    }
    std::ranges::sort(sorted);
    const double low = sorted[sorted.size() / 50];
    const double high = sorted[sorted.size() - 1 - sorted.size() / 50];
    const double room = high > low ? high - low : infinity;
    return series.array().max(low - room).min(high + room) - sorted[sorted.size() / 2];
}

}  // namespace covaria::delays
