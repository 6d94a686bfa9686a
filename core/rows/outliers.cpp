#include "core/rows/outliers.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace covaria::rows {
namespace {

// Robust z-scores.
constexpr double logOutlierZ = 4.5;  // A value whose logarithm is within this belongs to a log-normal tail.
constexpr double episodeZ = 4;       // A neighbour beyond it belongs to the same excursion.

constexpr double widestGap = 0.75;  // Of the bulk's range. A narrower gap sets no value apart.
constexpr double mostTailStep = 5;  // In mean excesses, which an exponential tail passes once in 150 times.

/// Whether the step up to a value is one that the tail below it would take (Hill 1975).
bool continuesTail(const std::vector<double>& logarithms, double logarithm) {
    const Index below = std::ranges::lower_bound(logarithms, logarithm) - logarithms.begin();
    const Index count = std::min(std::max<Index>(below / 10, 8), below - 1);
    double excess = 0;
    for (Index k = below - count; k < below; ++k) {
        excess += (logarithms[k] - logarithms[below - count - 1]) / static_cast<double>(count);
    }
    return count > 0 && logarithm - logarithms[below - 1] < mostTailStep * excess;
}

}  // namespace

std::pair<double, double> ordinaryRange(const std::vector<double>& sorted, Tail tail) {
    const Index count = std::ssize(sorted);
    const Index few = std::min(std::max<Index>(3, count / 100), count / 10);
    const RobustScale scale(sorted);
    // A defect rate or a count has a long upper tail by nature, which its logarithm has not.
    std::vector<double> logarithms;
    for (const double value : sorted) {
        if (value > 0 && sorted[few] >= 0) {
            logarithms.push_back(std::log(value));
        }
    }
    const auto isTail = [&](Index next) {
        if (logarithms.size() < fewestForOutliers) {
            return !logarithms.empty();
        }
        const double logarithm = std::log(sorted[next]);
        return (tail == Tail::LogNormal && RobustScale(logarithms).zScoreOf(logarithm) < logOutlierZ) ||
               continuesTail(logarithms, logarithm);
    };
    Index low = few;
    Index high = count - 1 - few;
    const auto joins = [&](Index next, Index last) {
        return std::abs(sorted[next] - sorted[last]) <= widestGap * (sorted[high] - sorted[low]) ||
               scale.zScoreOf(sorted[next]) < outlierZ || !(scale.deviation > 0);
    };
    for (bool grew = true; grew;) {
        const bool up = high + 1 < count && (joins(high + 1, high) || isTail(high + 1));
        high += up ? 1 : 0;
        const bool down = low > 0 && joins(low - 1, low);
        low -= down ? 1 : 0;
        grew = up || down;
    }
    return {sorted[low], sorted[high]};
}

bool isSlippedDecimal(double value, const std::vector<double>& sorted) {
    const double low = quantileOfSorted(sorted, 0.002 + 3 / static_cast<double>(sorted.size()));
    const double high = quantileOfSorted(sorted, 0.998 - 3 / static_cast<double>(sorted.size()));
    // Where the values span a factor of ten, any number is some power of ten off one of them.
    const bool telling = low * high > 0 && std::max(low / high, high / low) < 3;
    const double slack = 0.2 * (high - low);
    return telling && std::ranges::any_of(std::array{1e-3, 1e-2, 0.1, 10.0, 1e2, 1e3}, [&](double factor) {
               return value * factor >= low - slack && value * factor <= high + slack;
           });
}

double coincidencePValue(const Column& column, const std::vector<double>& values, const Indices& places) {
    const auto shareOf = [&](auto holds) { return shareWhere(values, holds); };
    const std::vector<double> own = elementsAt(values, places);
    if (std::ranges::any_of(own, [](double value) { return std::isnan(value); })) {
        return 1;
    }
    const auto [least, greatest] = std::ranges::minmax(own);
    double share = std::min(shareOf([low = least](double value) { return value >= low; }),
                            shareOf([high = greatest](double value) { return value <= high; }));
    if (column.kind == ColumnKind::Text) {
        share = least == greatest ? shareOf([level = least](double value) { return value == level; }) : 1;
    }
    return 2 * std::pow(share, static_cast<double>(places.size()));
}

bool isEpisode(const std::vector<double>& y, Index place, const RobustScale& scale) {
    Index alike = 0;
    for (Index other = std::max<Index>(place - 2, 0); other <= std::min(place + 2, std::ssize(y) - 1);
         ++other) {
        const bool sameSide = (y[other] - scale.centre) * (y[place] - scale.centre) > 0;
        alike += other != place && sameSide && scale.zScoreOf(y[other]) > episodeZ ? 1 : 0;
    }
    return alike >= 2;
}

}  // namespace covaria::rows
