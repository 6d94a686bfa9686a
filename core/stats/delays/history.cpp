#include "core/stats/delays/history.h"

#include <algorithm>

namespace covaria {

History History::of(const Indices& rows) const {
    History part{seriesOf, std::vector<Moment>(rows.size()), reach};
    std::ranges::transform(rows, part.moments.begin(), [&](Index row) { return moments[row]; });
    return part;
}

Vector History::tamedSeriesOf(Index column) const {
    const Vector series = seriesOf(column);
    std::vector<double> sorted;
    for (std::size_t i = 0; i < moments.size(); i += 1 + moments.size() / 1000) {
        sorted.push_back(series[moments[i].slot]);
    }
    std::ranges::sort(sorted);
    const double low = sorted[sorted.size() / 50];
    const double high = sorted[sorted.size() - 1 - sorted.size() / 50];
    const double room = high > low ? high - low : infinity;
    return series.array().max(low - room).min(high + room) - sorted[sorted.size() / 2];
}

}  // namespace covaria
