#include "core/prepare/moving_spread.h"

#include <algorithm>
#include <cmath>

namespace covaria::prepare {
namespace {

struct Spread {
    double count = 0;
    double mean = 0;
    double squares = 0;
    double least = infinity;
    double greatest = -infinity;

    static Spread of(double value) {
        return std::isnan(value) ? Spread() : Spread{1, value, 0, value, value};
    }

    Spread with(const Spread& other) const {
        const double share = other.count / std::max(count + other.count, 1.0);
        const double distance = other.mean - mean;
        return {count + other.count, mean + share * distance,
                squares + other.squares + count * share * distance * distance, std::min(least, other.least),
                std::max(greatest, other.greatest)};
    }
};

}  // namespace

std::vector<double> movingSpread(std::span<const double> values, const std::vector<Span>& windows,
                                 SpreadMeasure measure) {
    // Nothing is ever subtracted, so a wild value is forgotten once it has left the window. The window is cut
    // in two: the older part is summed backwards from the cut, and the newer part forwards.
    std::vector<Spread> older;
    Spread newer;
    Index cut = 0;
    Index end = 0;
    return mapped(windows, [&](Span window) {
        if (window.size() == 0) {
            return missingValue;
        }
        if (window.begin >= cut) {
            cut = end = window.end;
            newer = {};
            older.assign(1, {});
            for (Index place = cut - 1; place >= window.begin; --place) {
                older.push_back(older.back().with(Spread::of(values[place])));
            }
        }
        for (; end < window.end; ++end) {
            newer = newer.with(Spread::of(values[end]));
        }
        const Spread all = older[cut - window.begin].with(newer);
        if (all.count < std::max(2.0, static_cast<double>(window.size()) / 2)) {
            return missingValue;
        }
        return measure == SpreadMeasure::Range ? all.greatest - all.least
                                               : std::sqrt(all.squares / (all.count - 1));
    });
}

}  // namespace covaria::prepare
