#include "core/stats/capability/distributions.h"

#include "core/base/matrix.h"
#include "core/base/statistics.h"

#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/weibull.hpp>

#include <algorithm>

namespace covaria::capability {

namespace {

using Law = FittedDistribution::Kind;

/// The Anderson-Darling statistic that 1% of normal samples exceed. It is near enough for the other fitted
/// distributions.
constexpr double andersonDarlingLimit = 1.035;

/// Thousands of readings show any small departure, so they count as this many.
constexpr double mostReadingsForShape = 500;

constexpr std::size_t leastReadingsForShape = 20;
constexpr double tailShare = 0.00135;

/// Below this, a skewed distribution would hardly change the indices.
constexpr double leastSkewness = 0.3;

/// Equal readings are spread over the step that they were rounded to, or rounding alone would reject every
/// distribution.
std::vector<double> sortedAndUnrounded(std::vector<double> values) {
    std::ranges::sort(values);
    const std::vector<double> gaps = without(firstDifferences(values), [](double gap) { return gap <= 0; });
    const double step = std::ranges::min(gaps);
    for (auto first = values.begin(); first != values.end();) {
        const auto end = std::upper_bound(first, values.end(), *first);
        const auto count = static_cast<double>(end - first);
        for (double place = 0.5; first != end; ++first, ++place) {
            *first += step * (place / count - 0.5);
        }
    }
    return values;
}

template <typename Distribution>
FittedDistribution positiveLaw(Law kind, const Distribution& distribution) {
    return {kind,
            [distribution](double value) {
                return std::isinf(value) && value > 0 ? 1
                                                      : boost::math::cdf(distribution, std::max(value, 0.0));
            },
            [distribution](double share) { return boost::math::quantile(distribution, share); }};
}

/// `sign` * (x - origin) is lognormal.
FittedDistribution lognormalLaw(Law kind, double origin, double sign, double mean, double deviation) {
    return {kind,
            [=](double value) {
                return normalCdf(sign * (std::log(std::max(sign * (value - origin), 0.0)) - mean) /
                                 deviation);
            },
            [=](double share) {
                return origin + sign * std::exp(mean + sign * deviation * normalQuantile(share));
            }};
}

/// By its first three moments. It suits readings that may be negative, or are skewed to the left.
FittedDistribution shiftedLognormal(const Summary& summary, double skewness) {
    const double variation = 2 * std::sinh(std::asinh(std::abs(skewness) / 2) / 3);
    const double variance = std::log1p(variation * variation);
    const double sign = std::copysign(1, skewness);
    const double mean = summary.deviation / variation;
    return lognormalLaw(Law::ShiftedLognormal, summary.mean - sign * mean, sign,
                        std::log(mean) - variance / 2, std::sqrt(variance));
}

/// By maximum likelihood, for which the gamma's shape has a close approximation.
std::vector<FittedDistribution> positiveLaws(const std::vector<double>& readings) {
    const Eigen::ArrayXd logs = Eigen::Map<const Eigen::ArrayXd>(readings.data(), std::ssize(readings)).log();
    const Summary ofLogs = summarize(std::span(logs.data(), readings.size()));
    const double mean = summarize(readings).mean;
    const double gap = std::max(std::log(mean) - ofLogs.mean, 1e-6);
    const double shape = (3 - gap + std::sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap);

    const Eigen::ArrayXd below = logs - ofLogs.maximum;
    double low = 0.1 / ofLogs.deviation;
    double high = 10 / ofLogs.deviation;
    for (int step = 0; step < 30; ++step) {
        const double middle = std::sqrt(low * high);
        const Eigen::ArrayXd powers = (middle * below).exp();
        ((powers * below).sum() / powers.sum() - below.mean() < 1 / middle ? low : high) = middle;
    }
    const double scale = std::exp(ofLogs.maximum + std::log((low * below).exp().mean()) / low);
    return {lognormalLaw(Law::Lognormal, 0, 1, ofLogs.mean, ofLogs.deviation),
            positiveLaw(Law::Gamma, boost::math::gamma_distribution(shape, mean / shape)),
            positiveLaw(Law::Weibull, boost::math::weibull(low, scale))};
}

double andersonDarling(const FittedDistribution& law, const std::vector<double>& sorted) {
    const auto count = static_cast<double>(sorted.size());
    double sum = 0;
    for (double rank = 0.5; const double value : sorted) {
        const double share = std::clamp(law.shareBelow(value), 1e-12, 1 - 1e-12);
        sum += rank * std::log(share) + (count - rank) * std::log1p(-share);
        ++rank;
    }
    return -count - 2 * sum / count;
}

}  // namespace

Limits FittedDistribution::naturalLimits() const {
    return {quantile(tailShare), quantile(1 - tailShare)};
}

CapabilityIndices FittedDistribution::indices(const Limits& limits) const {
    const auto [low, high] = naturalLimits();
    const double median = quantile(0.5);
    const double potential = (limits.upper - limits.lower) / (high - low);
    return {{std::isfinite(potential) ? potential : missingValue},
            {std::min((limits.upper - median) / (high - median), (median - limits.lower) / (median - low))},
            shareBelow(limits.lower) + 1 - shareBelow(limits.upper)};
}

Shape shapeOf(const std::vector<double>& readings, double independent) {
    const Summary summary = summarize(readings);
    Shape shape{((Eigen::Map<const Eigen::ArrayXd>(readings.data(), std::ssize(readings)) - summary.mean) /
                 summary.deviation)
                    .cube()
                    .mean()};
    if (readings.size() < leastReadingsForShape) {
        return shape;
    }
    const std::vector<double> sorted = sortedAndUnrounded(readings);
    // The statistic is the expected one of a good fit, plus a part that grows with the readings.
    const double limit = andersonDarlingLimit * static_cast<double>(readings.size()) /
                         std::min(independent, mostReadingsForShape);
    const Summary spread = summarize(sorted);
    shape.isNormal =
        andersonDarling(
            {Law::Normal, [&](double value) { return normalCdf((value - spread.mean) / spread.deviation); }},
            sorted) < limit;
    if (shape.isNormal || std::abs(shape.skewness) < leastSkewness) {
        return shape;
    }
    std::vector<FittedDistribution> laws =
        summary.minimum > 0 ? positiveLaws(readings) : std::vector<FittedDistribution>();
    laws.push_back(shiftedLognormal(summary, shape.skewness));
    std::ranges::for_each(
        laws, [&](FittedDistribution& law) { law.andersonDarling = andersonDarling(law, sorted); });
    if (const auto best = std::ranges::min_element(laws, {}, &FittedDistribution::andersonDarling);
        best->andersonDarling < limit) {
        shape.skewed = *best;
    }
    return shape;
}

}  // namespace covaria::capability
