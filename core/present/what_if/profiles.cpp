#include "core/present/what_if/profiles.h"

#include "core/text/tr.h"

#include <algorithm>

namespace covaria::present {
namespace {

/// The values tried along a factor, and the estimates there.
Series sweep(const model::Profiler& profiler, const model::OperatingPoint& point, Index factor) {
    const model::Factor& swept = profiler.factors()[factor];
    const double now = point.values[factor];
    const Vector tried = Vector::LinSpaced(swept.levels.isEmpty() ? 61 : swept.levels.size(),
                                           std::min(swept.low, now), std::max(swept.high, now));
    const std::vector<model::Estimate> estimates = profiler.estimatesAlong(point, factor, tried);
    return {.x = toStdVector(tried),
            .y = mapped(estimates, &model::Estimate::prediction),
            .lower = mapped(estimates, &model::Estimate::lower),
            .upper = mapped(estimates, &model::Estimate::upper)};
}

QString titleOfProfile(const model::Profiler& profiler, const model::Factor& factor, const Series& curve) {
    if (factor.drives && std::ranges::min(curve.y) == std::ranges::max(curve.y)) {
        return (profiler.levers() ? Tr::tr("%1 (no effect at these settings)")
                                  : Tr::tr("%1 (no effect in this model)"))
            .arg(factor.name);
    }
    return profiler.model().drivers && !factor.drives ? Tr::tr("%1 (not a driver)").arg(factor.name)
                                                      : factor.name;
}

}  // namespace

std::vector<Plot> profilePlots(const model::Profiler& profiler, const model::OperatingPoint& point,
                               const Indices& factors) {
    std::vector<Series> curves;
    Axis response{Tr::tr("Prediction"), false, false, {infinity, -infinity}};
    for (const Index f : factors) {
        const Series& curve = curves.emplace_back(sweep(profiler, point, f));
        response.mustShow = {std::min(response.mustShow[0], std::ranges::min(curve.lower)),
                             std::max(response.mustShow[1], std::ranges::max(curve.upper))};
    }
    const double prediction = profiler.estimate(point).prediction;
    std::vector<Plot> plots;
    for (Index k = 0; k < std::ssize(factors); ++k) {
        const model::Factor& factor = profiler.factors()[factors[k]];
        const double now = point.values[factors[k]];
        const QString title = titleOfProfile(profiler, factor, curves[k]);
        if (factor.levels.isEmpty()) {
            plots.emplace_back(XyPlot{title,
                                      Axis{factor.unit},
                                      response,
                                      {curves[k], {{}, Hue::Red, Stroke::Points, {now}, {prediction}}},
                                      {},
                                      {{now, {}}}});
            continue;
        }
        BarPlot bars{title, Axis{response.label}, {{{}, Hue::Sky}, {{}, Hue::Red}}};
        for (Index level = 0; level < std::min<Index>(factor.levels.size(), 12); ++level) {
            bars.bars.push_back({factor.levels[level],
                                 curves[k].y[level],
                                 level == std::lround(now) ? 1 : 0,
                                 {},
                                 curves[k].lower[level],
                                 curves[k].upper[level]});
        }
        plots.emplace_back(std::move(bars));
    }
    return plots;
}

}  // namespace covaria::present
