#include "core/stats/monitoring/segments.h"

#include <algorithm>

namespace covaria::monitoring {

Segments::Segments(const Vector& values, double earlierRows)
    : earlierRows_(earlierRows), sums_(values.size() + 1, 0), moments_(values.size() + 1, 0) {
    for (Index k = 0; k < values.size(); ++k) {
        sums_[k + 1] = sums_[k] + values[k];
        moments_[k + 1] = moments_[k] + static_cast<double>(k) * values[k];
    }
}

double Segments::gainOfStep(Index begin, Index cut, Index end) const {
    const double before = rowsBefore(begin, cut);
    const auto after = static_cast<double>(end - cut);
    const double contrast = before * (sums_[end] - sums_[cut]) - after * (sums_[cut] - sums_[begin]);
    return contrast * contrast / (before * after * (before + after));
}

Index Segments::bestCut(Index begin, Index end, Index first, Index last, Index stride) const {
    Index best = first;
    double highest = -1;
    for (Index cut = first; cut <= last; cut += stride) {
        if (const double gain = gainOfStep(begin, cut, end); gain > highest) {
            highest = gain;
            best = cut;
        }
    }
    return best;
}

Segments::Ramp Segments::rampOf(Index begin, Index from, Index to, Index end) const {
    const auto rows = static_cast<double>(end - begin);
    const auto rising = static_cast<double>(to - from);
    const auto high = static_cast<double>(end - to);
    // The shape is 0 before `from`, and 1 / (rising + 1) higher at each place until it is 1.
    const double shape = rising / 2 + high;
    const double squares = rising * (2 * rising + 1) / (6 * (rising + 1)) + high - shape * shape / rows;
    const double onRamp =
        (moments_[to] - moments_[from] - static_cast<double>(from - 1) * (sums_[to] - sums_[from])) /
        (rising + 1);
    const double products = onRamp + sums_[end] - sums_[to] - shape * mean(begin, end);
    const double size = squares > 1e-9 ? products / squares : 0;
    const double before = mean(begin, end) - size * shape / rows;
    return {from, to, before, before + size, size * products};
}

Segments::Ramp Segments::bestRamp(Index begin, Index end) const {
    constexpr Index reach = 8;
    Ramp best{(begin + end) / 2, (begin + end) / 2};
    for (Index stride = (end - begin) / (2 * reach) + 1; stride > 0; stride /= 2) {
        const Ramp centre = best;
        for (Index early = -reach; early <= reach; ++early) {
            for (Index late = -reach; late <= reach; ++late) {
                const Index from = std::clamp(centre.from + early * stride, begin, end - 1);
                const Ramp ramp = rampOf(begin, from, std::clamp(centre.to + late * stride, from, end), end);
                best = ramp.gain > best.gain ? ramp : best;
            }
        }
    }
    return best;
}

}  // namespace covaria::monitoring
