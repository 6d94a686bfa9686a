#include "core/stats/capability/before_after.h"

#include "core/base/statistics.h"
#include "core/stats/capability/indices.h"

#include <algorithm>
#include <numeric>

namespace covaria::capability {

namespace {

constexpr double mostAutocorrelation = 0.98;

/// With so few independent readings in all, nothing can be told.
constexpr double leastIndependentReadings = 3;

/// The noise of a measurement hides a slow drift from the first lag. The means of longer and longer stretches
/// show it, if there are this many of them and their autocorrelation is this many standard errors.
constexpr double leastStretches = 12;
constexpr double leastZOfDrift = 2;

struct Lag1 {
    double variance = 0;
    double autocorrelation = 0;
    double count = 0;

    /// As for a first-order autoregression.
    double inflation() const { return (1 + autocorrelation) / (1 - autocorrelation); }
};

Lag1 lag1Of(const Periods& periods) {
    Lag1 found;
    double products = 0;
    for (const std::vector<double>& values : periods) {
        const double mean = summarize(values).mean;
        for (std::size_t k = 0; k < values.size(); ++k) {
            found.variance += std::pow(values[k] - mean, 2);
            products += k == 0 ? 0 : (values[k] - mean) * (values[k - 1] - mean);
        }
        found.count += static_cast<double>(values.size());
    }
    const double plain = found.variance > 0 ? products / found.variance : 0;
    // Each mean that was removed has lowered it.
    const auto means = static_cast<double>(periods.size());
    found.autocorrelation = found.variance > 0 ? std::clamp(plain + means * (1 + 2 * plain) / found.count,
                                                            0.0, mostAutocorrelation)
                                               : 0;
    found.variance /= found.count;
    return found;
}

std::vector<double> meansOfPairs(const std::vector<double>& values) {
    return mapped(firstIndices(std::ssize(values) / 2),
                  [&](Index k) { return (values[2 * k] + values[2 * k + 1]) / 2; });
}

}  // namespace

SerialDependence serialDependence(const Periods& periods) {
    const Lag1 first = lag1Of(periods);
    SerialDependence dependence{first.autocorrelation, first.inflation()};
    Periods means = periods;
    for (Lag1 coarse = first; coarse.count >= 2 * leastStretches && first.variance > 0;) {
        means = mapped(means, meansOfPairs);
        coarse = lag1Of(means);
        if (coarse.autocorrelation * std::sqrt(coarse.count) > leastZOfDrift) {
            dependence.inflation =
                std::max(dependence.inflation, coarse.inflation() * (coarse.variance / coarse.count) /
                                                   (first.variance / first.count));
        }
    }
    return dependence;
}

Difference compareMeans(const std::vector<double>& before, const std::vector<double>& after) {
    const Summary first = summarize(before);
    const Summary last = summarize(after);
    const double inflation = serialDependence({before, after}).inflation;
    Difference difference{first.mean,
                          last.mean,
                          {last.mean - first.mean},
                          missingValue,
                          static_cast<double>(first.count + last.count) / inflation};
    double variance = 0;
    double spreadOfVariance = 0;
    for (const Summary& period : {first, last}) {
        const double own =
            period.deviation * period.deviation * inflation / static_cast<double>(period.count);
        variance += own;
        spreadOfVariance += own * own / static_cast<double>(period.count - 1);
    }
    if (difference.independent > leastIndependentReadings && variance > 0) {
        // Satterthwaite's degrees of freedom, less those that the dependence takes.
        const double freedom = std::max((variance * variance / spreadOfVariance + 2) / inflation - 2, 1.0);
        difference.change.margin = studentQuantile(0.975, freedom) * std::sqrt(variance);
        difference.pValue = studentPValue(difference.change.value / std::sqrt(variance), freedom);
    }
    return difference;
}

Difference compareSpreads(const std::vector<double>& before, const std::vector<double>& after) {
    const auto distances = [](const std::vector<double>& values) {
        return mapped(values,
                      [median = quantile(values, 0.5)](double value) { return std::abs(value - median); });
    };
    Difference difference = compareMeans(distances(before), distances(after));
    const double first = summarize(before).deviation;
    const double last = summarize(after).deviation;
    difference.change = {last - first,
                         difference.change.margin * (first + last) / (difference.before + difference.after)};
    difference.before = first;
    difference.after = last;
    return difference;
}

Difference compareRates(const Periods& counts, const Periods& sizes, Counted counted) {
    const auto total = [](const std::vector<double>& values) {
        return std::reduce(values.begin(), values.end());
    };
    const auto varianceAt = [&](double rate) {
        return rate * (counted == Counted::Defectives ? 1 - rate : 1);
    };
    Periods residuals(2);
    double expected = 0;
    double seen = 0;
    for (const std::size_t p : {0U, 1U}) {
        const double rate = total(counts[p]) / total(sizes[p]);
        for (std::size_t k = 0; k < counts[p].size(); ++k) {
            residuals[p].push_back((counts[p][k] - rate * sizes[p][k]) / std::sqrt(sizes[p][k]));
            seen += std::pow(residuals[p].back(), 2);
        }
        expected += varianceAt(rate) * static_cast<double>(counts[p].size());
    }
    const double serial = serialDependence(residuals).inflation;
    const double inflation = serial * std::max(1.0, expected > 0 ? seen / expected : 1);
    const auto figureOf = [&](std::size_t p) {
        return (counted == Counted::Defectives ? shareOf : rateOf)(total(counts[p]) / inflation,
                                                                   total(sizes[p]) / inflation);
    };
    const Figure first = figureOf(0);
    const Figure last = figureOf(1);
    Difference difference{first.value,
                          last.value,
                          {last.value - first.value},
                          missingValue,
                          static_cast<double>(counts[0].size() + counts[1].size()) / serial};
    if (difference.independent > leastIndependentReadings) {
        // The side of the interval that faces zero decides.
        const double margin = last.value < first.value
                                  ? std::hypot(last.upper - last.value, first.value - first.lower)
                                  : std::hypot(last.value - last.lower, first.upper - first.value);
        const double freedom = std::max(difference.independent - 2, 1.0);
        difference.change.margin = margin * studentQuantile(0.975, freedom) / normalQuantile(0.975);
        difference.pValue =
            margin > 0 ? studentPValue(normalQuantile(0.975) * difference.change.value / margin, freedom) : 1;
    }
    return difference;
}

}  // namespace covaria::capability
