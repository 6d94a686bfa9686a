#include "core/stats/drivers/calibration.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria {

double deviateAt(double level) {
    return -normalQuantile(std::clamp(level, 1e-300, 1.0) / 2);
}

double pValueOfDeviate(double deviate) {
    return 2 * normalBelow(-deviate);
}

double deviateOfStudent(double t, double freedom) {
    freedom = std::clamp(freedom, 1.0, 1e9);
    return std::sqrt((freedom - 0.5) * std::log1p(t * t / freedom));
}

double studentOfDeviate(double deviate, double freedom) {
    freedom = std::clamp(freedom, 1.0, 1e9);
    return std::sqrt(freedom * std::expm1(std::min(deviate * deviate / (freedom - 0.5), 100.0)));
}

double deviateOfSkewed(double statistic, double skewness) {
    const double excess = statistic * skewness;
    if (!(excess > 1e-4)) {
        return statistic;
    }
    return std::sqrt(2 * ((1 + excess) * std::log1p(excess) - excess)) / skewness;
}

double skewedOfDeviate(double deviate, double skewness) {
    double statistic = deviate;
    for (int step = 0; step < 6 && deviate * skewness > 1e-4; ++step) {
        const double reached = deviateOfSkewed(statistic, skewness);
        statistic += (deviate - reached) * reached * skewness / std::log1p(statistic * skewness);
    }
    return statistic;
}

}  // namespace covaria
