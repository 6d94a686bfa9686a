#include "core/stats/linear/stepwise.h"

#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/text/tr.h"

#include <QJsonArray>

#include <set>

namespace covaria {
namespace {

void describeSteps(const StepwiseResult& result, const QString& criterion, const QStringList& names,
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
        details.warnings << Tr::tr(
            "Stepwise stopped at half as many columns as rows, and probably fits noise. Prefer the lasso.");
    }
}

Fit runStepwise(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    const bool aic = input.settings.text("criterion") == "aic";
    const StepwiseResult result =
        fitStepwise(input.x, input.y, aic ? 2 : std::log(static_cast<double>(input.x.rows())), context);
    if (details) {
        describeSteps(result, aic ? Tr::tr("AIC") : Tr::tr("BIC"), input.names, *details);
    }
    return result.fit;
}

}  // namespace

Method stepwiseMethod() {
    return {"stepwise", Tr::tr("Stepwise"), {criterionOption()}, always(runStepwise)};
}

}  // namespace covaria
