#include "core/analyses/trial.h"

#include "core/analyses/catalogue.h"
#include "core/analyses/responses.h"
#include "core/io/import.h"
#include "core/model/joint_model.h"
#include "core/present/trials/trial_json.h"
#include "core/present/trials/trial_sentences.h"
#include "core/study/marks.h"
#include "core/study/source_reading.h"
#include "core/study/specifications.h"
#include "core/study/trials/hidden_structure.h"
#include "core/study/trials/saved_trial.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::analyses {

namespace {

/// `sheet` is null if the table at hand is the trial.
AnalysisResult readResponse(const study::AnalysisRequest& request, const Table* sheet,
                            const RunContext& context) {
    const Table& own = request.table;
    const std::vector<ProcessRole> marks = study::marksOf(own, request.settings, request.roles.response);
    if (sheet == nullptr) {
        if (std::optional<study::TrialColumns> columns = study::recogniseTrial(own, request.roles, marks)) {
            return trialResult(request, own, std::move(*columns), false, context);
        }
        throw usageError(
            Tr::tr("%1 does not look like a trial. Choose the run sheet that was filled in (--file).")
                .arg(own.name));
    }
    const std::vector<ProcessRole> ofSheet = mapped(sheet->columns, [&](const Column& column) {
        const std::optional<Index> known = own.find(column.name);
        return known ? marks[*known] : ProcessRole::None;
    });
    Roles roles{sheet->indexOf(own.columns[request.roles.response.value_or(0)].name)};
    for (const QString& name : own.namesOf(request.roles.further)) {
        roles.ignored.insert(sheet->find(name).value_or(-1));
    }
    AnalysisResult result =
        trialResult(request, *sheet, study::trialColumns(*sheet, roles, ofSheet), false, context);
    // Its rows are not those of the table at hand, which a click would exclude.
    for (Block& block : result.document.blocks) {
        if (auto* gallery = std::get_if<PlotGallery>(&block)) {
            std::ranges::for_each(gallery->plots,
                                  [](XyPlot& plot) { plot.series.front().sourceRows.clear(); });
        }
    }
    return result;
}

AnalysisResult readSheet(const study::AnalysisRequest& request, const RunContext& context) {
    const std::shared_ptr<const Table> sheet =
        request.settings.has("file") ? study::readSource(request.settings.text("file"), {},
                                                         context.part(0, 0.1), study::Checksum::Skipped)
                                           .table
                                     : nullptr;
    const Computation read = [&](study::AnalysisRequest one, const RunContext& share) {
        // The other responses are no factors of the sheet either.
        one.roles.further =
            without(request.roles.responses(), [&](Index j) { return j == one.roles.response; });
        return readResponse(one, sheet.get(), share);
    };
    const RunContext rest = context.part(1, 0.9);
    AnalysisResult result = request.roles.further.empty()
                                ? read(request, rest)
                                : findingsOfAll(request, computeEachResponse(request, read, rest),
                                                sheet ? *sheet : request.table, context);
    if (!sheet) {
        return result;
    }
    result.document.addParagraphs(Paragraph::Tone::Warning, sheet->warnings);
    if (request.model && !result.earlier) {
        result.document.addNote(
            Tr::tr("The model holds no earlier findings on %1, so nothing was compared with it.")
                .arg(quoted(result.model->response)));
    }
    if (request.depth == study::Depth::Full) {
        result.document.addNote(
            Tr::tr("The SHA-256 of %1 is %2.")
                .arg(sheet->name, io::checksumOf({request.settings.text("file")}, context)));
    }
    return result;
}

}  // namespace

AnalysisResult trialResult(const study::AnalysisRequest& request, const Table& given,
                           study::TrialColumns columns, bool recognised, const RunContext& context) {
    const Index response = request.roles.response.value_or(0);
    columns.numbered = study::numberedCategories(given, columns.factors);
    Table table = study::withColumnsAsText(given, columns.numbered);
    const auto read = [&](double share) {
        return study::readTrial(table, table.indexOf(request.table.columns[response].name), columns,
                                request.settings, context.withShare(share));
    };
    const study::TrialReading reading = [&] {
        study::TrialReading first = read(1);
        const Indices bent = first.amountsWithoutCurve();
        if (bent.empty()) {
            return first;
        }
        columns.numbered = concatenated<Index>({columns.numbered, bent});
        table = study::withColumnsAsText(table, bent);
        return read(0);
    }();
    const std::shared_ptr<const model::SavedModel> earlier =
        model::memberFor(request.model, reading.design.response.name);
    const bool compares = study::holdsEarlierFindings(earlier.get(), reading);
    const present::TrialPage page{
        reading, compares ? study::confirmFindings(earlier, reading) : std::vector<study::Confirmation>(),
        study::specificationOf(request.table, response, request.settings.list("spec")), recognised};
    const std::shared_ptr<const model::SavedModel> model =
        study::savedModelOf(reading, page.limits, context.part(1, 0));
    const views::ExcelFormula formula = views::excelFormula(model->fit, reading.design, table);
    std::vector errors(table.rowCount(), missingValue);
    Eigen::Map<Vector>(errors.data(), table.rowCount())(reading.rowOfRun) = reading.model.residuals;
    return {.document = page.whole(request.depth == study::Depth::Full),
            .json = present::trialJson(page, *model, formula),
            .model = model,
            .earlier = compares ? request.model : nullptr,
            .brief = page.brief(),
            .findings = present::summaryOfTrial(reading),
            .formula = formula,
            .errors = errors,
            .confirmations = present::confirmationSentences(reading, page.confirmations)};
}

Analysis trialAnalysis() {
    return {
        .key = "trial",
        .title = Tr::tr("What the trial shows"),
        .purpose = Tr::tr("Reads a run sheet that was filled in, and says which of the earlier findings it "
                          "confirms and which it refutes."),
        .needsResponse = true,
        .options =
            OptionSpecs{OptionSpec::file(
                "file", Tr::tr("Run sheet"),
                Tr::tr("The trial's table, with its results. Without it, the table at hand is the trial."))} +
            allAdvanced(study::trialOptionSpecs() + study::markOptionSpecs()),
        .compute = readSheet,
        .outputs = {modelOutput()},
        .takesModel = true,
        .page = {Tr::tr("Read the trial"), "trials.md#reading-a-trial", {}, PageSpec::Stage::Prove},
        .takesSeveralResponses = true};
}

QString testedByTrialSentence() {
    return Tr::tr("A trial has since tested these findings. Where the two differ, go by the trial.");
}

}  // namespace covaria::analyses
