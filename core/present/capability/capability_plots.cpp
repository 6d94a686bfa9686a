#include "core/present/capability/capability_plots.h"

#include "core/document/histogram.h"
#include "core/present/capability/capability_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <set>

namespace covaria::present {

namespace {

/// A longer chart keeps the highest and the lowest point of each stretch.
constexpr Index mostStretchesOfChart = 1000;

Indices pointsToDraw(const std::vector<double>& values) {
    const Index length = std::ssize(values) / mostStretchesOfChart + 1;
    std::set<Index> points;
    for (Index first = 0; first < std::ssize(values); first += length) {
        const auto [low, high] = std::minmax_element(
            values.begin() + first, values.begin() + std::min(first + length, std::ssize(values)));
        points.insert({low - values.begin(), high - values.begin()});
    }
    return {points.begin(), points.end()};
}

XyPlot chartOfPeriods(
    const study::CapabilityStudy& study, const QString& title, const QString& label, double scale,
    const std::function<const capability::ControlChart&(const study::PeriodCapability&)>& chartOf) {
    const bool dated = !study.list.laterTable && !study.periods.front().period.times.empty();
    XyPlot plot{title,
                dated ? Axis{.label = Tr::tr("Time"), .time = Axis::Time::Dates}
                      : Axis{Tr::tr("Sample"), false, true},
                {label}};
    Series signalled{Tr::tr("Beyond the limits"), Hue::Red, Stroke::Points};
    for (Index before = 0; const study::PeriodCapability& one : study.periods) {
        const capability::ControlChart& chart = chartOf(one);
        const Indices points = pointsToDraw(chart.values);
        const std::vector<double> x = mapped(points, [&](Index k) {
            return dated ? one.period.times[one.firstRows[k]] : static_cast<double>(before + k + 1);
        });
        const auto line = [&](const QString& name, Hue hue, Stroke stroke,
                              const std::vector<double>& values) {
            plot.series.push_back({before == 0 ? name : QString(), hue, stroke, x,
                                   mapped(points, [&](Index k) { return scale * values[k]; })});
        };
        line({}, Hue::Blue, Stroke::Solid, chart.values);
        line(Tr::tr("Centre"), Hue::Green, Stroke::Solid, std::vector(chart.values.size(), chart.centre));
        line(Tr::tr("Control limits"), Hue::Red, Stroke::Dashed, chart.upper);
        line({}, Hue::Red, Stroke::Dashed, chart.lower);
        for (Index place = 0; const Index k : points) {
            if (chart.values[k] < chart.lower[k] || chart.values[k] > chart.upper[k]) {
                signalled.x.push_back(x[place]);
                signalled.y.push_back(scale * chart.values[k]);
            }
            ++place;
        }
        if (study.periods.size() > 1) {
            plot.bands.push_back(
                {x.front(), x.back(), plot.bands.size() % 2 == 0 ? Hue::Grey : Hue::Sky, one.period.name});
        }
        before += std::ssize(chart.values);
    }
    plot.series.push_back(std::move(signalled));
    return plot;
}

const study::ReadingsCapability& readingsIn(const study::PeriodCapability& period) {
    static const study::ReadingsCapability none;
    return period.ofReadings ? *period.ofReadings : none;
}

std::vector<double> finiteLimits(const capability::Limits& limits) {
    return without(std::vector{limits.lower, limits.upper}, [](double limit) { return std::isinf(limit); });
}

}  // namespace

XyPlot controlChartPlot(const study::CapabilityStudy& study) {
    const auto ofLevel = [](const study::PeriodCapability& period) -> const capability::ControlChart& {
        return period.chart;
    };
    if (study.counted == capability::Counted::Defectives) {
        return chartOfPeriods(study, Tr::tr("Control chart of the share defective (p chart)"),
                              Column{study.response.name, "%"}.label(), 100, ofLevel);
    }
    if (study.counted) {
        return chartOfPeriods(study, Tr::tr("Control chart of the defects per unit (u chart)"),
                              study.response.name, 1, ofLevel);
    }
    const bool single =
        readingsIn(study.periods.back()).chart.kind == capability::VariablesChart::Kind::MovingRanges;
    XyPlot plot = chartOfPeriods(study,
                                 single ? Tr::tr("Control chart of individual readings (I chart)")
                                        : Tr::tr("Control chart of the subgroups' means"),
                                 study.response.label(), 1, ofLevel);
    // A specification holds for single parts, and would mislead beside means.
    const std::vector<double> span{plot.series.front().x.front(),
                                   plot.series[plot.series.size() - 2].x.back()};
    for (QString name = Tr::tr("Specification");
         const double limit : single ? finiteLimits(study.limits) : std::vector<double>()) {
        plot.series.push_back({std::exchange(name, {}), Hue::Ink, Stroke::Dotted, span, {limit, limit}});
    }
    return plot;
}

XyPlot scatterChartPlot(const study::CapabilityStudy& study) {
    const QStringList titles{Tr::tr("Moving ranges"), Tr::tr("Ranges of the subgroups"),
                             Tr::tr("Standard deviations of the subgroups")};
    return chartOfPeriods(study, titles[static_cast<int>(readingsIn(study.periods.back()).chart.kind)],
                          study.response.label(), 1,
                          [](const study::PeriodCapability& period) -> const capability::ControlChart& {
                              return readingsIn(period).chart.scatter;
                          });
}

XyPlot capabilityHistogram(const study::CapabilityStudy& study) {
    const study::ReadingsCapability& first = readingsIn(study.periods.front());
    const study::ReadingsCapability& last = readingsIn(study.periods.back());
    const double low = std::min(first.summary.minimum, last.summary.minimum);
    const double high = std::max(first.summary.maximum, last.summary.maximum);
    const Index bins = std::clamp<Index>(
        std::lround(std::sqrt(static_cast<double>(first.summary.count + last.summary.count))), 8, 40);
    XyPlot plot{Tr::tr("Distribution"),
                {.label = study.response.label(), .mustShow = finiteLimits(study.limits)},
                {.label = Tr::tr("Share of the readings (%)"), .mustShow = {0}}};
    const auto add = [&](const study::ReadingsCapability& found, const QString& name, Hue hue,
                         Stroke stroke) {
        Series& bars = plot.series.emplace_back(histogram(found.readings, low, high, bins));
        bars = {name, hue, stroke, bars.x, mapped(bars.y, [&](double count) {
                    return 100 * count / static_cast<double>(found.summary.count);
                })};
    };
    add(last, study.periods.size() > 1 ? study.periods.back().period.name : QString(), Hue::Blue,
        Stroke::Columns);
    if (study.periods.size() > 1) {
        add(first, study.periods.front().period.name, Hue::Orange, Stroke::Solid);
    } else if (last.summary.deviation > 0) {
        const std::optional<capability::FittedDistribution>& skewed = last.shape.skewed;
        const auto below = [&](double value) {
            return skewed ? skewed->shareBelow(value)
                          : normalCdf((value - last.summary.mean) / last.summary.deviation);
        };
        const double half = (high - low) / static_cast<double>(2 * bins);
        const std::vector<double> along = toStdVector(Vector::LinSpaced(80, low - 3 * half, high + 3 * half));
        plot.series.push_back(
            {distributionName(skewed ? skewed->kind : capability::FittedDistribution::Kind::Normal),
             Hue::Orange, Stroke::Solid, along,
             mapped(along, [&](double value) { return 100 * (below(value + half) - below(value - half)); })});
    }
    plot.guides = mapped(finiteLimits(study.limits), [](double limit) {
        return Guide{limit, Tr::tr("Limit %1").arg(formatNumber(limit, 6))};
    });
    return plot;
}

}  // namespace covaria::present
