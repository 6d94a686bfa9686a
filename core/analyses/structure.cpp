#include "core/analyses/catalogue.h"
#include "core/analyses/file_writer.h"
#include "core/document/graph_export.h"
#include "core/io/save_file.h"
#include "core/present/data_notes.h"
#include "core/present/row_sentences.h"
#include "core/present/structure/equation_forms.h"
#include "core/present/structure/structure_page.h"
#include "core/present/structure/walks.h"
#include "core/study/row_options.h"
#include "core/study/search_settings.h"
#include "core/text/json.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

namespace covaria::analyses {

namespace {

AnalysisResult runStructure(const study::AnalysisRequest& request, const RunContext& context) {
    const study::StructureStudy study =
        study::studyStructure(request, std::bind_front(present::liveWalks, request.preview), context);
    const correg::FoundStructure& found = study.learned.structure;
    const QStringList names = study.design.terms.names();
    const GraphPlot graph =
        views::subRegressionGraph(names, found.evidence.moments.scales.deviations, found.subRegressions);
    model::SavedStructure saved = study::namedStructure(names, found.structure);
    saved.searches = study.earlierSearches + 1;
    AnalysisResult result{.document = present::structurePage(request, study, graph, context),
                          .structure = saved};
    result.json = {
        {"bic", found.bic},
        {"empty_bic", found.emptyBic},
        {"marginal_bic", jsonByName(names, [&](Index j) { return found.evidence.marginalBic[j]; })},
        {"subregressions", present::equationFormsJson(study)},
        {"rules_cost", study.rulesCost},
        {"drivers_cost", found.freeingCost},
        {"links", views::stabilityJson(names, study.stability)}};
    present::addRowsJson(study.rows, result.json);
    present::addGapsJson(study.design, study.gaps, result.json);
    result.writers["save"] = fileWriter(std::bind_front(model::saveStructure, saved));
    result.writers["graph"] = fileWriter([graph](const QString& path) {
        io::saveFile(path, path.endsWith(".graphml", Qt::CaseInsensitive) ? graphMl(graph) : graphDot(graph));
    });
    return result;
}

OptionSpecs structureOptionSpecs() {
    return study::searchOptionSpecs("starts") +
           OptionSpecs{
               OptionSpec::texts(
                   "swap", Tr::tr("Swap"),
                   Tr::tr("Two linked columns, written “A, B”, whose roles are swapped, so that the "
                          "explained column becomes the predictor. The result says how much fit is lost."))
                   .asAdvanced(),
               OptionSpec::file("start-from", Tr::tr("Start from"),
                                Tr::tr("A saved structure that the search continues from."))
                   .asAdvanced(),
               OptionSpec::integer("bootstrap", Tr::tr("Bootstrap samples"),
                                   Tr::tr("Repeats the search on this many resamples of the rows, to see how "
                                          "often each link is found again. If automatic, the window and "
                                          "reports use 20, for tables of up to 300 columns."),
                                   {}, 0, 10'000)
                   .asAdvanced(),
               study::gapMethodOption().asAdvanced(), seedOption()} +
           allAdvanced(study::rowOptionSpecs(study::OddRows::Kept) +
                       study::cellOptionSpecs(study::OddRows::SetAside));
}

}  // namespace

Analysis structureAnalysis() {
    return {.key = "structure",
            .title = Tr::tr("Correlations"),
            .purpose = Tr::tr("Finds which columns are redundant, and the equations (sub-regressions) that "
                              "predict them from the other columns."),
            .options = structureOptionSpecs(),
            .compute = runStructure,
            .outputs = {{"save",
                         Tr::tr("Save structure…"),
                         Tr::tr("Saves the structure, to reuse it for another response or file."),
                         {Tr::tr("Covaria structure (*.json)")},
                         false,
                         false},
                        {"graph",
                         Tr::tr("Export graph…"),
                         Tr::tr("Writes the graph, as .dot or .graphml."),
                         {Tr::tr("Graphviz (*.dot)"), Tr::tr("GraphML (*.graphml)")}}},
            .searches = true,
            .page = {Tr::tr("Correlations"), "correg.md", sameRowsAsFindings()}};
}

}  // namespace covaria::analyses
