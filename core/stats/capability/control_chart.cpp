#include "core/stats/capability/control_chart.h"

#include "core/base/statistics.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace covaria::capability {

namespace {

constexpr double limitErrors = 3;
constexpr Index longRun = 9;

/// The mean (d2) and the standard deviation (d3) of the range of 2 to 10 standard normal readings.
constexpr std::array meanRanges{1.128, 1.693, 2.059, 2.326, 2.534, 2.704, 2.847, 2.970, 3.078};
constexpr std::array rangeDeviations{0.853, 0.888, 0.880, 0.864, 0.848, 0.833, 0.820, 0.808, 0.797};

/// The degrees of freedom that each moving range is worth, since neighbours share a reading; and each degree
/// within a subgroup, if its range is used.
constexpr double efficiencyOfMovingRanges = 0.62;
constexpr double efficiencyOfRanges = 0.9;

/// c4: the mean of a sample standard deviation, for a true one of 1.
double meanDeviation(double size) {
    return std::sqrt(2 / (size - 1)) / boost::math::tgamma_delta_ratio((size - 1) / 2, 0.5);
}

ControlChart chartOf(std::vector<double> values, double centre, const std::vector<double>& errors,
                     double floor, double ceiling) {
    return {std::move(values), centre,
            mapped(errors, [&](double error) { return std::max(centre - limitErrors * error, floor); }),
            mapped(errors, [&](double error) { return std::min(centre + limitErrors * error, ceiling); })};
}

std::vector<double> movingRanges(const std::vector<double>& values) {
    return concatenated<double>(
        {{missingValue}, mapped(firstDifferences(values), [](double step) { return std::abs(step); })});
}

}  // namespace

Indices ControlChart::beyondLimits() const {
    return indicesWhere(std::ssize(values),
                        [&](Index k) { return values[k] < lower[k] || values[k] > upper[k]; });
}

Indices ControlChart::longRuns() const {
    Indices points;
    for (Index k = 0, length = 0; k < std::ssize(values); ++k) {
        length = k > 0 && (values[k] - centre) * (values[k - 1] - centre) > 0 ? length + 1 : 1;
        if (length >= longRun) {
            points.push_back(k);
        }
    }
    return points;
}

VariablesChart individualsChart(const std::vector<double>& readings) {
    std::vector<double> ranges = movingRanges(readings);
    const double meanRange = summarize(ranges).mean;
    const double deviation = meanRange / meanRanges[0];
    return {VariablesChart::Kind::MovingRanges,
            chartOf(readings, summarize(readings).mean, std::vector(readings.size(), deviation), -infinity,
                    infinity),
            chartOf(std::move(ranges), meanRange,
                    std::vector(readings.size(), rangeDeviations[0] * deviation), 0, infinity),
            deviation, efficiencyOfMovingRanges * static_cast<double>(readings.size() - 1)};
}

VariablesChart subgroupChart(const std::vector<std::vector<double>>& subgroups) {
    const std::vector<Summary> summaries =
        mapped(subgroups, [](const std::vector<double>& readings) { return summarize(readings); });
    const bool byRanges =
        std::ranges::max(summaries, {}, &Summary::count).count <= std::ssize(meanRanges) + 1;
    VariablesChart chart{byRanges ? VariablesChart::Kind::Ranges : VariablesChart::Kind::Deviations};
    // For a true deviation of 1: the mean and the standard error of each subgroup's scatter.
    std::vector<std::pair<double, double>> units;
    for (const Summary& one : summaries) {
        if (one.count < 2) {
            units.emplace_back(missingValue, missingValue);
            chart.scatter.values.push_back(missingValue);
            continue;
        }
        const double c4 = meanDeviation(static_cast<double>(one.count));
        units.push_back(byRanges ? std::pair(meanRanges[one.count - 2], rangeDeviations[one.count - 2])
                                 : std::pair(c4, std::sqrt(1 - c4 * c4)));
        chart.scatter.values.push_back(byRanges ? one.maximum - one.minimum : one.deviation);
        chart.withinDeviation +=
            static_cast<double>(one.count - 1) * chart.scatter.values.back() / units.back().first;
        chart.freedom += static_cast<double>(one.count - 1);
    }
    chart.withinDeviation /= chart.freedom;
    chart.freedom *= byRanges ? efficiencyOfRanges : 1;
    chart.scatter.centre = summarize(chart.scatter.values).mean;
    for (const auto& [mean, error] : units) {
        chart.scatter.lower.push_back(std::max(mean - limitErrors * error, 0.0) * chart.withinDeviation);
        chart.scatter.upper.push_back((mean + limitErrors * error) * chart.withinDeviation);
    }
    chart.level = chartOf(mapped(summaries, &Summary::mean), summarize(concatenated(subgroups)).mean,
                          mapped(summaries,
                                 [&](const Summary& one) {
                                     return chart.withinDeviation / std::sqrt(static_cast<double>(one.count));
                                 }),
                          -infinity, infinity);
    return chart;
}

AttributesChart attributesChart(const std::vector<double>& counts, const std::vector<double>& sizes,
                                Counted counted) {
    const bool areShares = counted == Counted::Defectives;
    const double rate = summarize(counts).mean / summarize(sizes).mean;
    const Indices samples = firstIndices(std::ssize(counts));
    std::vector<double> rates = mapped(samples, [&](Index k) { return counts[k] / sizes[k]; });
    std::vector<double> errors =
        mapped(sizes, [&](double size) { return std::sqrt(rate * (areShares ? 1 - rate : 1) / size); });
    AttributesChart found;
    if (errors.front() > 0 && samples.size() > 1) {
        const VariablesChart scores =
            individualsChart(mapped(samples, [&](Index k) { return (rates[k] - rate) / errors[k]; }));
        found.dispersion = scores.withinDeviation;
        found.overdispersed = found.dispersion > 1 + normalQuantile(0.975) / std::sqrt(2 * scores.freedom);
    }
    std::ranges::for_each(errors,
                          [&](double& error) { error *= found.overdispersed ? found.dispersion : 1; });
    found.chart = chartOf(std::move(rates), rate, errors, 0, areShares ? 1 : infinity);
    return found;
}

}  // namespace covaria::capability
