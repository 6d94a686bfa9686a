#include "core/data/sampling_interval.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria {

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
    return least == most ? middle : Tr::tr("%1 (%2 to %3)").arg(middle, figure(least), figure(most));
}

Index DelayedTerms::maxLag(const Indices& used, Index total) const {
    Index reach = 0;
    for (const Index j : used) {
        reach = j < total - count() ? reach : std::max(reach, terms[j - total + count()].lag.to);
    }
    return reach;
}

Indices DelayedTerms::withSources(Indices used, Index total) const {
    for (const Index j : Indices(used)) {
        if (j >= total - count()) {
            used.push_back(terms[j - total + count()].source);
        }
    }
    std::ranges::sort(used);
    used.erase(std::ranges::unique(used).begin(), used.end());
    return used;
}

QString delayedName(const QString& source, const Lag& lag) {
    const QString oldest = lag.width() > 1 ? "t-" + QString::number(lag.to) + ".." : QString();
    return source + " [" + oldest + "t-" + QString::number(lag.from) + u']';
}

}  // namespace covaria
