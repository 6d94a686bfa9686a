#include "core/present/learning_curves.h"

#include "core/text/tr.h"
#include "core/views/error_plots.h"

namespace covaria::present {

PlotRow learningCurvePlots(const study::LearningCurve& curve, const std::vector<correg::ModelKind>& models,
                           Index method, const QString& label) {
    const Axis size{Tr::tr("Rows used for training"), true, true};
    XyPlot errors{Tr::tr("%1: error").arg(label), size, {Tr::tr("Mean squared error")}};
    XyPlot complexities{
        Tr::tr("%1: complexity").arg(label), size, {Tr::tr("Columns in the model"), false, true, {0}}};
    for (Index m = 0; m < std::ssize(models); ++m) {
        errors.series.push_back(views::modelCurve(models[m]));
        complexities.series.push_back(views::modelCurve(models[m]));
        for (const validation::ValidationResult& result : curve) {
            if (const validation::Validated& fit = result.fits[method][m]; !result.failures[method]) {
                views::addPoint(errors.series.back(), result.trainingRows, fit.mse, fit.foldErrors);
                views::addPoint(complexities.series.back(), result.trainingRows, fit.complexities.mean(),
                                fit.complexities);
            }
        }
    }
    views::colourByLowest(errors, true);
    views::colourByLowest(complexities, false);
    return {{std::move(errors), std::move(complexities)}};
}

Document learningCurveView(const study::LearningCurve& curve, const std::vector<correg::ModelKind>& models,
                           const QString& label) {
    Document document;
    if (curve.size() > 1) {
        document.blocks.emplace_back(learningCurvePlots(curve, models, 0, label));
        document.addNote(Tr::tr("Each curve is a model's mean over the cross-validation folds. The bars and "
                                "thin lines of its colour show its quartiles: half of the folds lie between "
                                "them. The background takes the colour of the lowest curve, and names that "
                                "model: the most accurate on the left plot, and the simplest on the right."));
    }
    return document;
}

}  // namespace covaria::present
