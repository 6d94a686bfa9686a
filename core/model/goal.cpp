#include "core/model/goal.h"

#include "core/base/statistics.h"

namespace covaria::model {

namespace {

constexpr double capableMargin = 4;         ///< In standard deviations: a Cpk of 1.33.
constexpr double largestExactCount = 1000;  ///< From this limit on, the root of a count is taken as normal.

/// Of a count with that mean, whose variance is `dispersion` times as large.
double shareOfCountsBelow(double limit, double mean, double dispersion) {
    const double failure = 1 - 1 / std::max(dispersion, 1 + 1e-6);
    const double size = mean * (1 - failure) / failure;
    double logShare = size * std::log1p(-failure);
    double sum = 0;
    for (int count = 0; count < limit; ++count) {
        sum += std::exp(logShare);
        logShare += std::log(failure * (size + count) / (count + 1));
    }
    return std::min(sum, 1.0);
}

}  // namespace

SpecificationLimits::SpecificationLimits(const SavedModel& model, double lower, double upper)
    : lower_(lower), upper_(upper), given_(std::isfinite(lower) || std::isfinite(upper)),
      rooted_(model.fit.family.isMultiplicative()),
      counts_(rooted_ && model.sample.response.size() > 0 &&
              model.sample.response == model.sample.response.array().round().matrix()) {
    if (lower <= (rooted_ ? 0 : model.fit.floor)) {
        lower_ = -infinity;
    }
}

double SpecificationLimits::scoreBelow(double limit, const Estimate& estimate) const {
    const auto scaled = [this](double value) { return rooted_ ? std::sqrt(std::max(value, 0.0)) : value; };
    // The interval's lower end may have been cut at a floor.
    const double deviation =
        std::max(scaled(estimate.upper) - scaled(estimate.prediction), 1e-300) / normalQuantile(0.975);
    if (counts_ && limit < largestExactCount) {
        return normalQuantile(std::clamp(
            shareOfCountsBelow(limit, estimate.prediction, 4 * deviation * deviation), 1e-16, 1 - 1e-16));
    }
    return (scaled(limit) - scaled(estimate.prediction)) / deviation;
}

std::pair<double, double> SpecificationLimits::scores(const Estimate& estimate) const {
    const double beyond = counts_ ? std::floor(upper_) + 1 : upper_;
    return {std::isfinite(lower_) ? scoreBelow(lower_, estimate) : -infinity,
            std::isfinite(upper_) ? scoreBelow(beyond, estimate) : infinity};
}

double SpecificationLimits::shareOutside(const Estimate& estimate) const {
    const auto [lower, upper] = scores(estimate);
    return normalCdf(lower) + normalCdf(-upper);
}

Goal Goal::reaching(double target, double start) {
    return target >= start ? Goal{target, infinity} : Goal{-infinity, target};
}

Goal Goal::within(const SpecificationLimits& limits, const Estimate& start) {
    const double deviation = (start.upper - start.prediction) / normalQuantile(0.975);
    const double margin = std::min(capableMargin * deviation, 0.49 * (limits.upper() - limits.lower()));
    return {limits.lower() + margin, limits.upper() - margin};
}

double Goal::cost(double prediction) const {
    if (!canBeMet()) {
        return low < 0 ? prediction : -prediction;
    }
    return std::max({0.0, low - prediction, prediction - high});
}

}  // namespace covaria::model
