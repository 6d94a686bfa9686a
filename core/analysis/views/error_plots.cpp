#include "core/analysis/views/learning_curves.h"

#include "core/analysis/shared_options.h"
#include "core/base/statistics.h"
#include "core/document/bands.h"
#include "core/text/tr.h"

#include <array>
#include <ranges>

namespace covaria {
namespace {

/// As in the thesis's figures.
Series modelCurve(ModelKind model) {
    constexpr std::array hues{Hue::Red, Hue::Blue, Hue::Green};
    constexpr std::array strokes{Stroke::Solid, Stroke::Dashed, Stroke::Dotted};
    return {modelChoice(model).label, hues[static_cast<int>(model)], strokes[static_cast<int>(model)]};
}

void addPoint(Series& series, double x, double y, const Vector& folds) {
    series.x.push_back(x);
    series.y.push_back(y);
    series.lower.push_back(quantile(toStdVector(folds), 0.25));
    series.upper.push_back(quantile(toStdVector(folds), 0.75));
}

bool spansDecades(const XyPlot& plot) {
    double lowest = infinity;
    double highest = 0;
    for (const Series& series : plot.series) {
        lowest = std::min({lowest, std::ranges::min(series.y), std::ranges::min(series.lower)});
        highest = std::max(highest, std::ranges::max(series.y));
    }
    return lowest > 0 && highest > 5 * lowest;
}

}  // namespace

std::vector<double> learningShares(double trainingRows) {
    constexpr int points = 6;
    const double smallest = std::max(10.0, trainingRows / 20) / trainingRows;
    std::vector<double> shares{1};
    for (int k = 1; k < points; ++k) {
        const double share = std::pow(smallest, k / (points - 1.0));
        if ((shares.back() - share) * trainingRows >= 2) {
            shares.push_back(share);
        }
    }
    return shares;
}

PlotRow learningCurves(const QString& method, const std::vector<ModelKind>& models, Index estimator,
                       const std::vector<ValidationResult>& results) {
    const Axis size{Tr::tr("Rows used for training"), true, true};
    XyPlot errors{Tr::tr("%1: error").arg(method), size, {Tr::tr("Mean squared error")}};
    XyPlot complexities{
        Tr::tr("%1: complexity").arg(method), size, {Tr::tr("Columns in the model"), false, true, {0}}};
    for (Index m = 0; m < std::ssize(models); ++m) {
        errors.series.push_back(modelCurve(models[m]));
        complexities.series.push_back(modelCurve(models[m]));
        for (const ValidationResult& result : std::views::reverse(results)) {
            const Validated& fit = result.fits[estimator][m];
            addPoint(errors.series.back(), result.trainingRows, fit.mse, fit.foldErrors);
            addPoint(complexities.series.back(), result.trainingRows, fit.complexities.mean(),
                     fit.complexities);
        }
    }
    errors.y.logarithmic = spansDecades(errors);
    errors.bands = lowestCurveBands(errors);
    complexities.bands = lowestCurveBands(complexities);
    return {{std::move(errors), std::move(complexities)}};
}

}  // namespace covaria
