#include "core/stats/roles/valleys.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria::roles {
namespace {

constexpr Index bins = 48;
/// Of the lower of its two sides. Changeovers leave a few rows between two grades.
constexpr double mostHeightOfValley = 0.12;
/// The share of the values at each end that does not widen the histogram.
constexpr double tail = 0.005;

}  // namespace

TwoMeans twoMeansOf(const Vector& values, Index fewestOnASide) {
    std::vector<double> sorted = toStdVector(values.array() - values.mean());
    std::ranges::sort(sorted);
    const Index count = values.size();
    const double squares = (values.array() - values.mean()).square().sum();
    TwoMeans best;
    double sum = 0;
    for (Index below = 1; below + fewestOnASide <= count; ++below) {
        sum += sorted[below - 1];
        const double share =
            sum * sum * static_cast<double>(count) / static_cast<double>(below * (count - below)) / squares;
        if (below >= fewestOnASide && sorted[below - 1] < sorted[below] && share > best.share) {
            best = {values.mean() + (sorted[below - 1] + sorted[below]) / 2, share};
        }
    }
    return best;
}

std::optional<Valley> deepestValley(const Vector& values, Index fewestOnASide) {
    const double low = quantile(toStdVector(values), tail);
    const double step = (quantile(toStdVector(values), 1 - tail) - low) / bins;
    if (!(step > 0)) {
        return std::nullopt;
    }
    Vector counts = Vector::Zero(bins);
    for (const double value : values) {
        ++counts[static_cast<Index>(std::clamp((value - low) / step, 0.0, bins - 1.0))];
    }
    std::optional<Valley> best;
    for (const Index width : {3, 6, 12}) {
        const auto peakWithin = [&](Index first, Index end) {
            return std::ranges::max(mapped(indicesBetween(first, end), [&](Index start) {
                return counts.segment(start, std::min(width, end - start)).sum();
            }));
        };
        for (Index first = 1; first + width < bins; ++first) {
            const double inside = counts.segment(first, width).sum();
            const double beside = std::min(peakWithin(0, first), peakWithin(first + width, bins));
            const double smaller =
                std::min(counts.head(first).sum(), counts.tail(bins - first - width).sum());
            const double zScore = (beside - inside) / std::sqrt(beside + inside + 1);
            if (inside <= mostHeightOfValley * beside && smaller >= static_cast<double>(fewestOnASide) &&
                (!best || zScore > best->zScore)) {
                best = {low + step * (static_cast<double>(first) + static_cast<double>(width) / 2), zScore};
            }
        }
    }
    return best;
}

}  // namespace covaria::roles
