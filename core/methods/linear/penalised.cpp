#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/methods/tuning_views.h"
#include "core/stats/linear/autocorrelated_errors.h"
#include "core/stats/linear/elastic_net.h"
#include "core/stats/linear/lasso.h"
#include "core/stats/linear/ridge.h"
#include "core/stats/linear/spike_slab.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace covaria::methods {
namespace {

/// With fewer rows that follow another, the errors are taken for independent.
constexpr Index fewestFollowers = 20;

OptionSpec autocorrelatedErrorsOption() {
    return OptionSpec::flag("ar-errors", Tr::tr("Autocorrelated errors"),
                            Tr::tr("For data logged over time. The effects are then estimated mainly from "
                                   "the changes between consecutive rows, and depend less on columns that "
                                   "merely drift together with the response."))
        .asAdvanced();
}

/// The input's rows that come straight after the one before them.
Indices followersIn(const MethodInput& input, const Indices& stretches) {
    const auto rowOf = [&](Index k) { return input.origin.rows ? (*input.origin.rows)[k] : k; };
    return indicesWhere(input.y.size(), [&](Index k) {
        return k > 0 && rowOf(k) < std::ssize(stretches) && rowOf(k) == rowOf(k - 1) + 1 &&
               stretches[rowOf(k)] == stretches[rowOf(k - 1)];
    });
}

using LeastSquaresPath = TunedFit (*)(const Matrix&, const Vector&, const TuningOptions&, const RunContext&);

/// The lasso and ridge are the two ends of the elastic net, and each has a faster way for least squares.
Fitter prepareEndOfElasticNet(double mix, LeastSquaresPath bySquares, const MethodSetup& setup) {
    return [mix, bySquares, &stretches = setup.design.dependence.stretches](
               const MethodInput& input, MethodDetails* details, const RunContext& context) {
        TuningOptions tuning = tuningBy(input, "lambda");
        const Family family = familyFor(input);
        if (!family.isGaussian()) {
            return describeTuning(linear::fitElasticNet(input.x, input.y, mix, family, tuning, context),
                                  input, details);
        }
        const Indices followers =
            input.settings.flag("ar-errors") ? followersIn(input, stretches) : Indices();
        if (std::ssize(followers) < fewestFollowers || columnScales(input.y(followers)).deviations[0] == 0) {
            return describeTuning(bySquares(input.x, input.y, tuning, context), input, details);
        }
        tuning.scheme = tuning.scheme.of(followers);
        return linear::fitWithAutocorrelatedErrors(
            input.x, input.y, followers, [&](const Matrix& x, const Vector& y, bool isLast) {
                return describeTuning(bySquares(x, y, tuning, context.withShare(0.5)), input,
                                      isLast ? details : nullptr);
            });
    };
}

Fit runElasticNet(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    return describeTuning(linear::fitElasticNet(input.x, input.y, input.settings.optionalNumber("alpha"),
                                                familyFor(input), tuningBy(input, "lambda"), context),
                          input, details, penaltyName(), {{"alpha", "α"}});
}

Fit runAdaptiveLasso(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    return describeTuning(linear::fitAdaptiveLasso(input.x, input.y, tuningBy(input, "lambda"), context),
                          input, details);
}

Fit runLeastAngle(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    Indices entries;
    const TunedFit tuned =
        linear::fitLeastAngle(input.x, input.y, input.settings.choice<linear::PathVariant>("variant"),
                              tuningBy(input, "lambda"), context, details ? &entries : nullptr);
    if (!entries.empty()) {
        QStringList names = mapped<QList>(entries, [&](Index j) { return input.names[j]; });
        details->json["entry_order"] = QJsonArray::fromStringList(names);
        std::ranges::transform(names, names.begin(), quoted);
        details->document.addText(Tr::tr("The columns enter in this order: %1.").arg(formatList(names, 10)));
    }
    return describeTuning(tuned, input, details);
}

Fit runSpikeSlab(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    const Index iterations = input.settings.integer("gibbs-iterations");
    const linear::SpikeSlabResult result =
        linear::fitSpikeSlab(input.x, input.y, iterations, input.tuning.scheme, context);
    if (details) {
        details->figures = {{"inclusion",
                             {Tr::tr("Inclusion"), ResultTable::Format::Percent,
                              Tr::tr("The posterior probability that the column has an effect.")},
                             result.inclusion}};
        const auto last = static_cast<double>(iterations);
        details->document.addHeading(Tr::tr("How the method was tuned"));
        details->document.addPlots(XyPlot{
            .title = Tr::tr("The chain"),
            .x = {Tr::tr("Iteration"), false, true},
            .y = {Tr::tr("Columns with an effect"), false, true, {0}},
            .series = {{.x = toStdVector(Vector::LinSpaced(iterations, 1, last)), .y = result.slabSizes}},
            .guides = {{last / 2, Tr::tr("end of burn-in")}}});
    }
    return result.fit;
}

}  // namespace

Method ridgeMethod() {
    return {"ridge", Tr::tr("Ridge"),
            OptionSpecs{penaltyOption(), tuningFoldsOption(), autocorrelatedErrorsOption()} + familyOptions(),
            std::bind_front(prepareEndOfElasticNet, 0, linear::fitRidge)};
}

Method lassoMethod() {
    return {"lasso", Tr::tr("Lasso"),
            selectionOptions() + OptionSpecs{autocorrelatedErrorsOption()} + familyOptions(),
            std::bind_front(prepareEndOfElasticNet, 1, linear::fitLasso)};
}

Method elasticNetMethod() {
    const OptionSpec mix =
        tunedNumber("alpha", Tr::tr("Mix α"), Tr::tr("1 is the lasso and 0 is ridge."), 0, 1);
    return {"elastic-net", Tr::tr("Elastic net"), selectionOptions() + OptionSpecs{mix} + familyOptions(),
            always(runElasticNet)};
}

Method adaptiveLassoMethod() {
    return {"adaptive-lasso", Tr::tr("Adaptive lasso"), selectionOptions(), always(runAdaptiveLasso)};
}

Method leastAngleMethod() {
    const OptionSpec variant = OptionSpec::choice(
        "variant", Tr::tr("Variant"),
        Tr::tr("With Least angle, a column never leaves the model once it has entered. With Lasso, it may "
               "leave. With Stagewise, a coefficient only moves in the direction of its column's correlation "
               "with the residuals."),
        {{"lar", Tr::tr("Least angle")}, {"lasso", Tr::tr("Lasso")}, {"stagewise", Tr::tr("Stagewise")}});
    return {"lars", Tr::tr("LARS"), OptionSpecs{variant} + selectionOptions(), always(runLeastAngle)};
}

Method spikeSlabMethod() {
    const OptionSpec length = OptionSpec::integer(
        "gibbs-iterations", Tr::tr("Gibbs iterations"),
        Tr::tr("The length of the chain, whose first half is discarded."), 2000, 2, 1'000'000);
    return {
        "spike-slab", Tr::tr("Spike and slab"), {refitOption(), length.asAdvanced()}, always(runSpikeSlab)};
}

}  // namespace covaria::methods
