#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/methods/tuning_views.h"
#include "core/stats/linear/components.h"
#include "core/stats/linear/inference.h"
#include "core/stats/linear/likelihood_path.h"
#include "core/stats/linear/stepwise.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

#include <QJsonArray>

#include <set>

namespace covaria::methods {
namespace {

constexpr double highInflation = 10;      ///< The usual limit on a VIF, which the texts quote.
constexpr Index steadyRowsPerColumn = 5;  ///< Fewer bring a warning.

void addInference(const linear::Inference& inference, const QStringList& names, MethodDetails& details) {
    using Format = ResultTable::Format;
    details.intervals = inference.intervals;
    details.figures = {
        {"standard_errors",
         {Tr::tr("Standard error"), Format::Number,
          Tr::tr("How much the coefficient would vary with another sample of rows.")},
         inference.standardErrors,
         true},
        {"p_values",
         {Tr::tr("p"), Format::Number,
          Tr::tr("The p-value: the probability that a column without any effect would get a coefficient at "
                 "least this large.")},
         inference.pValues},
        {"vif",
         {Tr::tr("VIF"), Format::Number,
          Tr::tr("The variance inflation factor: how many times correlation with the other columns "
                 "multiplies this coefficient's variance. Above 10, the coefficient is unstable.")},
         inference.inflations}};
    details.json = {{"r2", inference.r2}, {"residual_deviation", inference.residualDeviation}};
    const Indices inflated =
        indicesWhere(names.size(), [&](Index j) { return inference.inflations[j] > highInflation; });
    if (!inflated.empty()) {
        details.warnings << Tr::tr("%Ln {column is|columns are} nearly determined by the others (VIF above "
                                   "10), so {its coefficient is|their coefficients are} unstable: %1. The "
                                   "marginal model avoids this collinearity.",
                                   nullptr, std::ssize(inflated))
                                .arg(formatList(views::quotedNames(names, inflated)));
    }
}

Fit runLeastSquares(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    Fit fit = linear::fitUnpenalised(input.x, input.y, familyFor(input), context);
    if (!details) {
        return fit;
    }
    const QString rows = formatCount(input.x.rows());
    const QString columns = formatCount(input.x.cols());
    if (input.x.rows() <= input.x.cols() + 1) {
        details->warnings << Tr::tr("With %1 rows for %2 columns, least squares fits any response exactly. "
                                    "The smallest such coefficients are shown; prefer the lasso or CLERE.")
                                 .arg(rows, columns);
    } else if (fit.family.givesProbability() &&
               ((fit.linearPredictor(input.x).array() > 0) == (input.y.array() > 0)).all()) {
        details->warnings << Tr::tr("The columns separate the two outcomes perfectly, so the size of these "
                                    "coefficients means nothing. Prefer ridge or the lasso.");
    } else {
        if (input.x.rows() < steadyRowsPerColumn * input.x.cols()) {
            details->warnings
                << Tr::tr("%1 rows are a small sample for %2 columns, so these coefficients are unstable.")
                       .arg(rows, columns);
        }
        addInference(linear::inferenceFor(fit, input.x, input.y, context), input.names, *details);
    }
    return fit;
}

void describeSteps(const linear::StepwiseResult& result, const QString& criterion, const QStringList& names,
                   MethodDetails& details) {
    using Format = ResultTable::Format;
    ResultTable table{
        Tr::tr("Steps"),
        {{Tr::tr("Step"), Format::Count}, {Tr::tr("Change"), Format::Text}, {criterion, Format::Precise}},
        {},
        25};
    Series curve{.x = {0}, .y = result.scores};
    std::set<Index> members;
    QJsonArray steps;
    for (const Index column : result.moves) {
        const bool adds = members.erase(column) == 0;
        if (adds) {
            members.insert(column);
        }
        curve.x.push_back(curve.x.back() + 1);
        steps.append(QJsonObject{{"column", names[column]}, {"added", adds}});
        table.rows.push_back({curve.x.back(),
                              (adds ? Tr::tr("adds %1") : Tr::tr("removes %1")).arg(names[column]),
                              result.scores[steps.size()]});
    }
    details.json = {{"score", result.scores.back()}, {"steps", steps}};
    if (!result.moves.empty()) {
        details.document.addHeading(Tr::tr("How the method was tuned"));
        details.document.addPlots(XyPlot{Tr::tr("%1 after each step").arg(criterion),
                                         {Tr::tr("Step"), false, true},
                                         {criterion},
                                         {curve}});
        details.document.addTable(std::move(table));
    }
    if (result.full) {
        details.warnings << Tr::tr("Stepwise selection stopped when it reached half as many columns as rows, "
                                   "and probably overfits. Prefer the lasso.");
    }
}

Fit runStepwise(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    const bool aic = input.settings.text("criterion") == "aic";
    const linear::StepwiseResult result = linear::fitStepwise(
        input.x, input.y, aic ? 2 : std::log(static_cast<double>(input.x.rows())), context);
    if (details) {
        describeSteps(result, aic ? Tr::tr("AIC") : Tr::tr("BIC"), input.names, *details);
    }
    return result.fit;
}

Method componentsMethod(const QString& key, const QString& label,
                        TunedFit (*fit)(const Matrix&, const Vector&, const TuningOptions&,
                                        const RunContext&)) {
    const OptionSpec count = OptionSpec::integer(
        "components", Tr::tr("Components"),
        Tr::tr("How many combinations of the columns to regress on. Cross-validation chooses unless you do."),
        {}, 0, 100'000);
    return {key,
            label,
            {count, tuningFoldsOption()},
            always([fit, count](const MethodInput& input, MethodDetails* details, const RunContext& context) {
                return describeTuning(fit(input.x, input.y, tuningBy(input, count.key), context), input,
                                      details, {count.key, count.label});
            })};
}

}  // namespace

Method meanMethod() {
    return {"mean",
            Tr::tr("Guessing the mean"),
            {},
            always([](const MethodInput& input, MethodDetails*, const RunContext&) {
                return Fit{input.y.mean(), Vector::Zero(input.x.cols())};
            })};
}

Method leastSquaresMethod() {
    return {"ols", Tr::tr("Least squares"), familyOptions(), always(runLeastSquares)};
}

Method stepwiseMethod() {
    return {"stepwise", Tr::tr("Stepwise"), {criterionOption()}, always(runStepwise)};
}

Method principalComponentsMethod() {
    return componentsMethod("pcr", Tr::tr("Principal components"), linear::fitPrincipalComponents);
}

Method partialLeastSquaresMethod() {
    return componentsMethod("pls", Tr::tr("Partial least squares"), linear::fitPartialLeastSquares);
}

}  // namespace covaria::methods
