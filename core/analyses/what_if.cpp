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
    const QString ofLimits = Tr::tr("Of the response's specification. It gives the share expected outside. "
                                    "Without either limit, those of the column or of the model hold.");
    return {
        OptionSpec::integer("row", Tr::tr("Start from"),
                            Tr::tr("The row of the file to start from, instead of the typical values."), {},
                            1, 2e9)
            .asOptional(),
        OptionSpec::texts(
            "set", Tr::tr("Set"),
            Tr::tr("A column's value, written “A = 1.5”. The others stay as they start, or follow.")),
        OptionSpec::flag("link", Tr::tr("Link the columns"),
                         Tr::tr("Columns that lie downstream follow those that you move. Without levers, so "
                                "do all that a sub-regression ties to them."),
                         true),
        OptionSpec::flag(
            "levers", Tr::tr("Work from the levers"),
            Tr::tr("With the model of Findings, a move has the effect that Findings gives it. Otherwise "
                   "What-if shows what the model predicts, which may rest on columns that only move alike."),
            true),
        OptionSpec::choice("goal", Tr::tr("Goal"), Tr::tr("What a suggestion aims for."),
                           {{"target", Tr::tr("A target")},
                            {"least", Tr::tr("The least")},
                            {"greatest", Tr::tr("The greatest")},
                            {"limits", Tr::tr("Within the limits")},
                            {"desirability", Tr::tr("The most desirable")}}),
        OptionSpec::text("for", Tr::tr("For"),
                         Tr::tr("Among several responses or classes, the one that a target, the least, the "
                                "greatest and the two limits refer to. If automatic, the first.")),
        OptionSpec::texts("desire", Tr::tr("Wishes"),
                          Tr::tr("For a response, the unacceptable value and then the ideal one, written "
                                 "“Yield = 80..97”. A target is written “Width = 55..57.5..60”."))
            .when("goal", {"desirability"}),
        OptionSpec::texts(
            "axis", Tr::tr("Axes of the operating window"),
            Tr::tr("The two settings to draw it over. If automatic, the first two that may move.")),
        OptionSpec::number("chance", Tr::tr("Least chance"),
                           Tr::tr("The chance of a good part throughout the operating window, from 0 to 1. "
                                  "If automatic, 0.95 or a little below the best."),
                           {}, 0.01, 0.9999),
        figure("target", Tr::tr("Target"),
               Tr::tr("The prediction to reach. For a yes/no response, a probability from 0 to 1."))
            .when("goal", {"target"}),
        figure("lower-limit", Tr::tr("Lower limit"), ofLimits),
        figure("upper-limit", Tr::tr("Upper limit"), ofLimits),
        study::specificationOption(),
        OptionSpec::texts(
            "move", Tr::tr("May move"),
            Tr::tr("A column that a suggestion may move: “A” within the range seen, or “A = 10..20”. "
                   "If automatic, those marked as settings, or else the levers.")),
        OptionSpec::flag("extrapolate", Tr::tr("May leave what the plant has run"),
                         Tr::tr("A suggestion then keeps only to the bounds of the columns that may move.")),
        OptionSpec::texts("scenario", Tr::tr("Scenarios"),
                          Tr::tr("One to compare with the others, written “Name: A = 1.5; B = 2”."))};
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
    return {.key = "what-if",
            .title = Tr::tr("What-if"),
            .purpose =
                Tr::tr("Shows what a model predicts when you move its drivers, and the smallest change "
                       "that reaches a goal."),
            .options = whatIfOptionSpecs(),
            .compute = whatIf,
            .outputs = {{"out", Tr::tr("Save the ranges…"),
                         Tr::tr("Receives the recommended ranges, once the settings that best meet the "
                                "limits of several responses were found. A PDF is for printing."),
                         io::tableFilters() << Tr::tr("PDF document (*.pdf)")}},
            .needsData = false,
            .takesData = true,
            .needsModel = true,
            .page = {Tr::tr("What-if"), "what-if.md", {}, PageSpec::Stage::Act}};
}

}  // namespace covaria::analyses
