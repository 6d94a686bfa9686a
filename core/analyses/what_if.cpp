#include "core/analyses/what_if.h"

#include "core/analyses/catalogue.h"
#include "core/analyses/file_writer.h"
#include "core/study/specifications.h"
#include "core/text/tr.h"

namespace covaria::analyses {
namespace {

AnalysisResult whatIf(const study::AnalysisRequest& request, const RunContext& context) {
    const model::Profiler profiler(request.settings.flag("levers") ? request.model
                                                                   : model::withoutLevers(request.model));
    AnalysisResult result = whatIfResult(profiler, present::answerWhatIf(profiler, request, context));
    if (result.suggestion.isEmpty() && !request.settings.list("move").isEmpty()) {
        result.document.addNote(Tr::tr("There is no target, so the columns that may move were left alone."));
    }
    return result;
}

OptionSpecs whatIfOptionSpecs() {
    const auto figure = [](const QString& key, const QString& label, const QString& help) {
        return OptionSpec::number(key, label, help, {}, -1e100, 1e100).asOptional();
    };
    const QString ofLimits = Tr::tr(
        "A specification limit of the response, used to compute the expected share out of specification. If "
        "you enter neither limit, the limits of the column or of the model are used.");
    return {
        OptionSpec::integer("row", Tr::tr("Start from"),
                            Tr::tr("The row of the file to start from, instead of the typical values."), {},
                            1, 2e9)
            .asOptional(),
        OptionSpec::texts("set", Tr::tr("Set"),
                          Tr::tr("A value for a column, written “A = 1.5”. The other columns keep their "
                                 "starting values, or follow this one if they are linked to it.")),
        OptionSpec::flag(
            "link", Tr::tr("Link the columns"),
            Tr::tr("When you move a column, the columns downstream of it change too. If Work from the levers "
                   "is off, every column tied to it by a sub-regression changes."),
            true),
        OptionSpec::flag(
            "levers", Tr::tr("Work from the levers"),
            Tr::tr("With the model of Findings, changing a column has the effect that Findings estimated for "
                   "it. When this is off, What-if shows the model's plain prediction, which may rely on "
                   "columns that are only correlated with the response."),
            true),
        OptionSpec::choice("goal", Tr::tr("Goal"), Tr::tr("What a suggestion aims for."),
                           {{"target", Tr::tr("A target")},
                            {"least", Tr::tr("The least")},
                            {"greatest", Tr::tr("The greatest")},
                            {"limits", Tr::tr("Within the limits")},
                            {"desirability", Tr::tr("The most desirable")}}),
        OptionSpec::text("for", Tr::tr("For"),
                         Tr::tr("With several responses or classes, the one to which the goal, the target "
                                "and the two limits apply. If automatic, the first one is used.")),
        OptionSpec::texts("desire", Tr::tr("Wishes"),
                          Tr::tr("The desirability of a response: its unacceptable value and then its ideal "
                                 "value, written “Yield = 80..97”. A target between two unacceptable values "
                                 "is written “Width = 55..57.5..60”."))
            .when("goal", {"desirability"}),
        OptionSpec::texts("axis", Tr::tr("Axes of the operating window"),
                          Tr::tr("The two settings on the axes of the plot. If automatic, the first two "
                                 "columns that may move are used.")),
        OptionSpec::number(
            "chance", Tr::tr("Least chance"),
            Tr::tr("The lowest acceptable chance of a good part anywhere in the operating window, from 0 to "
                   "1. If automatic, it is 0.95, or a little below the best achievable chance."),
            {}, 0.01, 0.9999),
        figure("target", Tr::tr("Target"),
               Tr::tr("The prediction to reach. For a yes/no response, a probability from 0 to 1."))
            .when("goal", {"target"}),
        figure("lower-limit", Tr::tr("Lower limit"), ofLimits),
        figure("upper-limit", Tr::tr("Upper limit"), ofLimits),
        study::specificationOption(),
        OptionSpec::texts("move", Tr::tr("May move"),
                          Tr::tr("A column that a suggestion may change. Write “A” to stay within its "
                                 "observed range, or “A = 10..20” to give bounds. If automatic, the columns "
                                 "marked as settings are used, or else the levers.")),
        OptionSpec::flag("extrapolate", Tr::tr("May leave what the plant has run"),
                         Tr::tr("Lets a suggestion use combinations of values that the plant has never run. "
                                "It then only respects the bounds of the columns that may move.")),
        OptionSpec::texts("scenario", Tr::tr("Scenarios"),
                          Tr::tr("A scenario to compare with the others, written “Name: A = 1.5; B = 2”."))};
}

}  // namespace

AnalysisResult whatIfResult(const model::Profiler& profiler, const present::WhatIfAnswer& answer) {
    AnalysisResult result{.document = present::whatIfPage(profiler, answer),
                          .json = answer.json,
                          .printout = answer.rangesToPrint,
                          .suggestion = answer.suggestion};
    if (answer.ranges.columnCount() > 0) {
        result.writers["out"] = tableWriter(std::make_shared<const Table>(answer.ranges));
    }
    return result;
}

Analysis whatIfAnalysis() {
    return {
        .key = "what-if",
        .title = Tr::tr("What-if"),
        .purpose = Tr::tr("Shows what a model predicts when you move its drivers, and the smallest change "
                          "that reaches a goal."),
        .options = whatIfOptionSpecs(),
        .compute = whatIf,
        .outputs = {{"out", Tr::tr("Save the ranges…"),
                     Tr::tr(
                         "Saves the recommended ranges, which exist once you have asked for the settings "
                         "that best meet the limits of several responses. Choose PDF for a sheet to print."),
                     io::tableFilters() << Tr::tr("PDF document (*.pdf)")}},
        .needsData = false,
        .takesData = true,
        .needsModel = true,
        .page = {Tr::tr("What-if"), "what-if.md", {}, PageSpec::Stage::Act}};
}

}  // namespace covaria::analyses
