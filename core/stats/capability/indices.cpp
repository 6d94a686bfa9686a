#include "core/stats/capability/indices.h"

#include "core/base/statistics.h"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>

namespace covaria::capability {

CapabilityIndices normalIndices(const Limits& limits, double mean, double deviation, double readings,
                                double freedom) {
    CapabilityIndices indices;
    if (!limits.given() || !(deviation > 0)) {
        return indices;
    }
    if (const double potential = (limits.upper - limits.lower) / (6 * deviation); std::isfinite(potential)) {
        const auto at = [&](double share) {
            return potential * std::sqrt(2 * boost::math::gamma_p_inv(freedom / 2, share) / freedom);
        };
        indices.potential = {potential, at(0.025), at(0.975)};
    }
    const double actual = std::min(limits.upper - mean, mean - limits.lower) / (3 * deviation);
    const double margin =
        normalQuantile(0.975) * std::sqrt(1 / (9 * readings) + actual * actual / (2 * freedom));
    indices.actual = {actual, actual - margin, actual + margin};
    indices.shareOutside =
        normalCdf((limits.lower - mean) / deviation) + normalCdf((mean - limits.upper) / deviation);
    return indices;
}

Figure shareOf(double count, double total) {
    return {count / total, count > 0 ? boost::math::ibeta_inv(count, total - count + 1, 0.025) : 0,
            count < total ? boost::math::ibeta_inv(count + 1, total - count, 0.975) : 1};
}

Figure rateOf(double count, double exposure) {
    return {count / exposure, count > 0 ? boost::math::gamma_p_inv(count, 0.025) / exposure : 0,
            boost::math::gamma_p_inv(count + 1, 0.975) / exposure};
}

}  // namespace covaria::capability
