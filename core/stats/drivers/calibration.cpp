#include "core/stats/drivers/calibration.h"

#include "core/base/statistics.h"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>

namespace covaria::drivers {

double criticalZ(double level) {
    return -normalQuantile(std::clamp(level, 1e-300, 1.0) / 2);
}

double pValueOfZ(double zScore) {
    return 2 * normalCdf(-zScore);
}

double zOfStudent(double t, double freedom) {
    freedom = std::clamp(freedom, 1.0, 1e9);
    return std::sqrt((freedom - 0.5) * std::log1p(t * t / freedom));
}

double studentOfZ(double zScore, double freedom) {
    freedom = std::clamp(freedom, 1.0, 1e9);
    return std::sqrt(freedom * std::expm1(std::min(zScore * zScore / (freedom - 0.5), 100.0)));
}

double zOfSkewed(double statistic, double skewness) {
    const double excess = statistic * skewness;
    if (!(excess > 1e-4)) {
        return statistic;
    }
    return std::sqrt(2 * ((1 + excess) * std::log1p(excess) - excess)) / skewness;
}

double skewedOfZ(double zScore, double skewness) {
    double statistic = zScore;
    for (int step = 0; step < 6 && zScore * skewness > 1e-4; ++step) {
        const double reached = zOfSkewed(statistic, skewness);
        statistic += (zScore - reached) * reached * skewness / std::log1p(statistic * skewness);
    }
    return statistic;
}

double zOfChiSquared(double statistic, double freedom) {
    return criticalZ(boost::math::gamma_q(freedom / 2, statistic / 2));
}

double chiSquaredOfLevel(double level, double freedom) {
    return 2 * boost::math::gamma_q_inv(freedom / 2, std::clamp(level, 1e-300, 1.0));
}

double zOfFisher(double statistic, double numeratorFreedom, double freedom) {
    freedom = std::clamp(freedom, 1.0, 1e7);
    return criticalZ(boost::math::ibeta(freedom / 2, numeratorFreedom / 2,
                                        freedom / (freedom + numeratorFreedom * statistic)));
}

}  // namespace covaria::drivers
