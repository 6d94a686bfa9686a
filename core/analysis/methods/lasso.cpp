#include "core/linear/lasso.h"

#include "core/analysis/methods/method.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

LassoOptions lassoOptionsOf(const Settings& settings) {
    return {.penalty = settings.has("lambda") ? std::optional(settings.number("lambda")) : std::nullopt,
            .refit = settings.flag("refit")};
}

Estimator lassoEstimator(const Settings& settings) {
    return [options = lassoOptionsOf(settings)](const Matrix& x, const Vector& y, const RunContext& context) {
        return fitLasso(x, y, options, context).fit;
    };
}

LinearFit explainLasso(const MethodInput& input, MethodDetails& details, const RunContext& context) {
    const LassoResult result = fitLasso(input.x, input.y, lassoOptionsOf(input.settings), context);
    details.json["lambda"] = result.penalty;
    if (result.penalties.size() > 0 && result.penalty > 0) {
        XyPlot tuning{Tr::tr("Choice of the lasso's penalty"),
                      {Tr::tr("Penalty λ"), true},
                      {Tr::tr("Mean squared error")}};
        tuning.series.push_back(
            {{}, Hue::Blue, Stroke::Solid, toStdVector(result.penalties), toStdVector(result.errors)});
        tuning.guides.push_back({result.penalty, Tr::tr("chosen")});
        details.document.addPlots(std::move(tuning));
    }
    return result.fit;
}

}  // namespace

Method lassoMethod() {
    return {
        "lasso",
        Tr::tr("Lasso"),
        {OptionSpec::flag(
             "refit", Tr::tr("Refit by least squares"),
             Tr::tr("Keeps the selected columns, but estimates their coefficients without shrinking them.")),
         OptionSpec::number(
             "lambda", Tr::tr("Penalty λ"),
             Tr::tr("A larger penalty keeps fewer columns. Cross-validation chooses it unless you do."), {},
             0, 1e100)
             .asAdvanced()},
        lassoEstimator,
        explainLasso};
}

}  // namespace covaria
