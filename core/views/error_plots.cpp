#include "core/views/error_plots.h"

#include "core/base/statistics.h"
#include "core/document/bands.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/model_names.h"

#include <array>

namespace covaria::views {
namespace {

bool spansDecades(double lowest, double highest) {
    return lowest > 0 && highest > 5 * lowest;
}

}  // namespace

Series modelCurve(correg::ModelKind model) {
    constexpr std::array hues{Hue::Red, Hue::Blue, Hue::Green};
    constexpr std::array strokes{Stroke::Solid, Stroke::Dashed, Stroke::Dotted};
    return {modelChoice(model).label, hues[static_cast<int>(model)], strokes[static_cast<int>(model)]};
}

void addPoint(Series& series, double x, double y, const Vector& samples) {
    series.x.push_back(x);
    series.y.push_back(y);
    series.lower.push_back(quantile(toStdVector(samples), 0.25));
    series.upper.push_back(quantile(toStdVector(samples), 0.75));
}

void colourByLowest(XyPlot& plot, bool showsErrors) {
    double lowest = infinity;
    double highest = 0;
    for (const Series& series : plot.series) {
        lowest = std::min({lowest, std::ranges::min(series.y), std::ranges::min(series.lower)});
        highest = std::max(highest, std::ranges::max(series.y));
    }
    plot.y.logarithmic = showsErrors && spansDecades(lowest, highest);
    plot.bands = lowestCurveBands(plot);
}

BarPlot::Bar boxOf(const QString& label, const Vector& samples, Index kind) {
    const auto at = [&](double probability) { return quantile(toStdVector(samples), probability); };
    return {label,    at(0.5),
            kind,     Tr::tr("Quartiles: %1 to %2").arg(formatNumber(at(0.25)), formatNumber(at(0.75))),
            at(0),    at(1),
            at(0.25), at(0.75)};
}

BarPlot boxPlot(const QString& title, const QString& axis, std::vector<BarPlot::Kind> kinds,
                std::vector<BarPlot::Bar> boxes) {
    for (BarPlot::Kind& kind : kinds) {
        kind.mark = BarPlot::Mark::Box;
    }
    const bool logarithmic = spansDecades(std::ranges::min(boxes, {}, &BarPlot::Bar::lower).lower,
                                          std::ranges::max(boxes, {}, &BarPlot::Bar::upper).upper);
    return {title, {axis, logarithmic}, std::move(kinds), std::move(boxes)};
}

}  // namespace covaria::views
