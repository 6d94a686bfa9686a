#include "core/base/statistics.h"

#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <cmath>
#include <numbers>

namespace covaria {

Summary summarize(std::span<const double> values) {
    const auto first = std::ranges::find_if(values, [](double value) { return !std::isnan(value); });
    if (first == values.end()) {
        return {};
    }
    Summary summary{.minimum = *first, .maximum = *first};
    double shiftedSum = 0;
    for (const double value : values) {
        if (!std::isnan(value)) {
            ++summary.count;
            shiftedSum += value - *first;
            summary.minimum = std::min(summary.minimum, value);
            summary.maximum = std::max(summary.maximum, value);
        }
    }
    summary.mean = *first + shiftedSum / static_cast<double>(summary.count);
    double squares = 0;
    for (const double value : values) {
        squares += std::isnan(value) ? 0 : (value - summary.mean) * (value - summary.mean);
    }
    if (summary.count > 1) {
        summary.deviation = std::sqrt(squares / static_cast<double>(summary.count - 1));
    }
    return summary;
}

std::vector<double> observedValues(std::span<const double> values) {
    std::vector<double> observed;
    observed.reserve(values.size());
    std::ranges::copy_if(values, std::back_inserter(observed),
                         [](double value) { return !std::isnan(value); });
    return observed;
}

std::vector<double> firstDifferences(std::span<const double> values) {
    return mapped(indicesBetween(1, std::ssize(values)), [&](Index k) { return values[k] - values[k - 1]; });
}

double regressionPValue(double r2, Index predictors, Index rows) {
    const auto freedom = static_cast<double>(rows - predictors - 1);
    return freedom > 0 && !std::isnan(r2) ? boost::math::ibetac(static_cast<double>(predictors) / 2,
                                                                freedom / 2, std::clamp(r2, 0.0, 1.0))
                                          : 1;
}

double quantile(std::vector<double> values, double probability) {
    if (values.empty()) {
        return missingValue;
    }
    const double position = probability * static_cast<double>(values.size() - 1);
    const auto below = values.begin() + static_cast<Index>(position);
    std::ranges::nth_element(values, below);
    const double above = below + 1 == values.end() ? *below : *std::min_element(below + 1, values.end());
    return *below + (position - std::floor(position)) * (above - *below);
}

double normalCdf(double z) {
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

double logNormalCdf(double z) {
    return z > -30 ? std::log(normalCdf(z))
                   : -z * z / 2 - std::log(-z * std::sqrt(2 * std::numbers::pi)) - 1 / (z * z);
}

double normalQuantile(double probability) {
    return boost::math::quantile(boost::math::normal(), probability);
}

double standardErrorOfMean(std::span<const double> values) {
    const Summary summary = summarize(values);
    return summary.deviation / std::sqrt(static_cast<double>(summary.count));
}

double studentPValue(double t, double degreesOfFreedom) {
    return std::isnan(t) ? missingValue
                         : 2 * boost::math::cdf(boost::math::students_t(degreesOfFreedom), -std::abs(t));
}

double fisherPValue(double statistic, double numeratorFreedom, double freedom) {
    return std::isnan(statistic)
               ? missingValue
               : boost::math::ibeta(freedom / 2, numeratorFreedom / 2,
                                    freedom / (freedom + numeratorFreedom * std::max(statistic, 0.0)));
}

double studentQuantile(double probability, double degreesOfFreedom) {
    return boost::math::quantile(boost::math::students_t(degreesOfFreedom), probability);
}

}  // namespace covaria
