#include "core/analyses/catalogue.h"
#include "core/analyses/file_writer.h"
#include "core/present/trials/plan_page.h"
#include "core/text/tr.h"

namespace covaria::analyses {

namespace {

AnalysisResult makePlan(const study::AnalysisRequest& request, const RunContext& context) {
    const study::TrialPlan planned = study::planTrial(request, context);
    const auto sheet = std::make_shared<const Table>(planned.runSheet());
    AnalysisResult result{.document = present::planDocument(planned, *sheet),
                          .json = present::planJson(planned, *sheet),
                          .writers = {{"out", tableWriter(sheet)}},
                          .printout =
                              present::runSheetDocument(planned, *sheet, request.settings.integer("seed"))};
    result.json["seed"] = request.settings.number("seed");
    return result;
}

}  // namespace

Analysis planAnalysis() {
    return {.key = "plan",
            .title = Tr::tr("The plan of the trial"),
            .purpose =
                Tr::tr("Chooses the runs of a trial (a designed experiment), says what effects they can "
                       "detect, and writes the run sheet. After Analyse, it proposes the factors itself."),
            .options = study::planOptionSpecs(),
            .compute = makePlan,
            .outputs = {{"out", Tr::tr("Save the run sheet…"),
                         Tr::tr("Saves the runs in random order, with an empty column for the response. "
                                "Choose PDF for a sheet to print."),
                         io::tableFilters() << Tr::tr("PDF document (*.pdf)")}},
            .needsData = false,
            .takesModel = true,
            .page = {Tr::tr("Plan a trial"), "trials.md", {}, PageSpec::Stage::Prove}};
}

}  // namespace covaria::analyses
