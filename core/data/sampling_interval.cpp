#include "core/data/sampling_interval.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::inline data {

std::pair<QString, double> SamplingInterval::unitFor(double steps) const {
    if (std::isnan(seconds)) {
        return {Tr::tr("{row|rows}", "a unit of delay", std::max<Index>(std::lround(steps), 1)), 1};
    }
    const auto [unit, length] = unitOfDuration((steps > 0 ? steps : 1) * seconds);
    return {unit, seconds / length};
}

QString SamplingInterval::text(double steps) const {
    const auto [unit, scale] = unitFor(steps);
    return withUnit(formatNumber(steps * scale, 2), unit);
}

QString SamplingInterval::text(Index steps, Index least, Index most) const {
    const QString middle = text(static_cast<double>(steps));
    const auto figure = [&](Index end) {
        const auto count = static_cast<double>(end);
        const double scale = unitFor(static_cast<double>(steps)).second;
        return end == 0 || unitFor(count).second == scale ? formatNumber(count * scale, 2) : text(count);
    };
    // Before an end in another unit, a bare figure would be read in that unit.
    const QString first =
        figure(most) == text(static_cast<double>(most)) ? text(static_cast<double>(least)) : figure(least);
    return least == most ? middle : Tr::tr("%1 (%2 to %3)").arg(middle, first, figure(most));
}

}  // namespace covaria::inline data
