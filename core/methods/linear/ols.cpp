#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/stats/linear/inference.h"
#include "core/stats/linear/likelihood_path.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

void addInference(const Inference& inference, const QStringList& names, MethodDetails& details) {
    using Format = ResultTable::Format;
    details.intervals = inference.intervals;
    details.figures = {{"standard_errors",
                        {Tr::tr("Standard error"), Format::Number,
                         Tr::tr("How much the coefficient would vary with other rows.")},
                        inference.standardErrors,
                        true},
                       {"p_values",
                        {Tr::tr("p"), Format::Number,
                         Tr::tr("How often a column without any effect would get a coefficient this large.")},
                        inference.pValues},
                       {"vif",
                        {Tr::tr("VIF"), Format::Number,
                         Tr::tr("How many times the other columns inflate this coefficient's variance. Above "
                                "10 it is unsteady.")},
                        inference.inflations}};
    details.json = {{"r2", inference.r2}, {"residual_deviation", inference.residualDeviation}};
    QStringList inflated;
    for (Index j = 0; j < names.size(); ++j) {
        if (inference.inflations[j] > 10) {
            inflated << quoted(names[j]);
        }
    }
    if (!inflated.isEmpty()) {
        details.warnings
            << Tr::tr("%Ln {column is|columns are} nearly determined by the others (VIF above 10), so {its "
                      "coefficient is|their coefficients are} unsteady: %1. The marginal model avoids that.",
                      nullptr, inflated.size())
                   .arg(formatList(inflated));
    }
}

Fit runLeastSquares(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    Fit fit = fitUnpenalised(input.x, input.y, familyFor(input), context);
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
        if (input.x.rows() < 5 * input.x.cols()) {
            details->warnings << Tr::tr("%1 rows are few for %2 columns, so these coefficients are unsteady.")
                                     .arg(rows, columns);
        }
        addInference(inferenceFor(fit, input.x, input.y, context), input.names, *details);
    }
    return fit;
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
    return {"ols", Tr::tr("Least squares"), linkOptions(), always(runLeastSquares)};
}

}  // namespace covaria
