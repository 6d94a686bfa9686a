#include "core/model/feasible_region.h"

#include <algorithm>

namespace covaria::model {

FeasibleRegion::FeasibleRegion(const Profiler& profiler, const OperatingPoint& start)
    : domain_(profiler.domain()), region_(profiler, start),
      watched_(firstIndices(profiler.model().terms.present())) {
    const Vector x = profiler.designRows(start);
    std::ranges::copy_if(profiler.model().fit.columnsUsed(), std::back_inserter(watched_),
                         [&](Index j) { return j >= profiler.model().terms.present(); });
    const Vector rounding = 1e-9 * domain_.deviations;
    low_ = domain_.low.cwiseMin(x) - rounding;
    high_ = domain_.high.cwiseMax(x) + rounding;
    broken_ = domain_.brokenBy(x);
    noveltyScore_ = std::max(1.0, region_.noveltyScore(x));
}

bool FeasibleRegion::holds(const Vector& x, double leeway) const {
    return std::ranges::all_of(watched_, [&](Index j) { return low_[j] <= x[j] && x[j] <= high_[j]; }) &&
           region_.noveltyScore(x) <= leeway * noveltyScore_ &&
           std::ranges::includes(broken_, domain_.brokenBy(x));
}

}  // namespace covaria::model
