#include "core/analyses/catalogue.h"
#include "core/methods/common_options.h"
#include "core/present/findings/findings.h"
#include "core/present/findings/next_steps.h"
#include "core/present/findings/verdict_json.h"
#include "core/present/model_page.h"
#include "core/present/ranking_views.h"
#include "core/study/automatic_candidates.h"
#include "core/study/candidates.h"
#include "core/study/past_values.h"
#include "core/study/ranking.h"
#include "core/study/row_options.h"
#include "core/study/search_settings.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

/// The request as a comparison would get it, with the folds and the search that the table's size affords.
AnalysisRequest asComparison(const AnalysisRequest& request) {
    const Index rows = request.table.rowCount();
    const Index columns = request.table.columnCount();
    QVariantMap given = request.settings.given();
    given.remove("false-rate");
    given.remove("most-accurate");
    Settings settings(compareAnalysis().options, given);
    settings.set("all-rows", request.settings.flag("all-rows"));
    settings.set("max-delay", request.settings.value("max-delay"));
    if (columns > mostColumnsSearchedUnasked) {
        settings.set("models", "complete");
    }
    const bool narrow = columns <= mostColumnsOfANarrowTable;
    if (!narrow) {
        settings.set("search-starts", 2);
    }
    // Few rows give a noisy ranking, and cost little to test again.
    const qlonglong mostRepeats = narrow ? 3 : 2;
    settings.set("repeats",
                 columns <= 300 ? std::clamp<qlonglong>(600 / std::max<Index>(rows, 1), 1, mostRepeats) : 1);
    // With so few rows for the columns, a fifth fewer would make every model seem far worse than it is.
    if (rows < 50 && columns > rows && !given.contains("folds")) {
        settings.set("folds", 8);
        settings.set("repeats", 1);
    }
    return {request.table, request.roles, settings, request.depth};
}

/// Among many columns or cells the drivers take seconds to test, so the window first gets a glance. Of a
/// still larger table even that would be too slow to be worth its time.
void previewAGlance(const AnalysisRequest& asked, const RunContext& context) {
    const Index cells = asked.table.rowCount() * asked.table.columnCount();
    if (!asked.preview || (asked.table.columnCount() <= 50 && cells < 200'000) || cells > 2'000'000) {
        return;
    }
    AnalysisRequest request = asComparison(asked);
    request.depth = Depth::Glance;
    const PreparedData data = prepareData(request, Markers::SetAside, context);
    const ColumnModel columns = modelColumns(data, false, {}, context);
    const DriverResult drivers = testDrivers(data, columns, asked.settings.number("false-rate"), context);
    asked.preview(Findings({data, drivers, columns.structure.subRegressions}).roughLook());
}

AnalysisResult resultOf(const Verdicts& verdicts, const Findings::Prediction& prediction) {
    const Method& method = prediction.model.method;
    const bool predicts = prediction.ranking.predicts();
    const ValidationSummary validation{prediction.folds.split.key(), prediction.validated.mse,
                                       method.delayed};
    Findings findings(verdicts);
    AnalysisResult result{.document = findings.whole(prediction),
                          .json = rankingJson(prediction.ranking, verdicts.response),
                          .brief = findings.brief(prediction),
                          .findings =
                              summaryOf(verdicts, predicts ? std::optional(validation) : std::nullopt),
                          .formula = prediction.page.formula()};
    const QJsonObject fit = prediction.page.json();
    for (const char* key : {"response", "rows", "gaps", "warnings", "link", "intercept", "coefficients",
                            "validation_mse", "formula", "formula_row", "no_formula", "subregressions",
                            "row_description", "set_aside", "max_delay"}) {
        result.json[key] = fit[key];
    }
    if (method.opaque) {
        result.json[method.key] = fit[method.key];
    }
    addVerdictsJson(verdicts, result.json);
    result.json["recommended"] =
        QJsonObject{{"method", fit["method"]}, {"model", fit["model"]}, {"delays", method.delayed}};
    result.json["log_scale"] = method.logScale;
    result.json["predictable"] = predicts;
    result.json["findings"] = QJsonArray::fromStringList(findings.sentences());
    result.json["next_steps"] =
        QJsonArray::fromStringList(nextSteps(verdicts, std::sqrt(prediction.validated.mse)));
    return result;
}

Ranking holdContest(const Resampling& folds, const ColumnModel& columns, const RunContext& context) {
    const std::vector<SubRegression>& equations = columns.structure.subRegressions;
    const std::vector<ModelKind> models =
        equations.empty() ? std::vector{ModelKind::Complete} : modelsOf(folds.data.request.settings);
    return compareModels(Validator(folds, columns, true, context.part(0, 0)),
                         CandidateSet(candidatesFor(folds, equations), methodSetupFor(folds)),
                         {.models = models, .family = folds.data.design.response.family()}, true, context);
}

AnalysisResult analyse(const AnalysisRequest& asked, const RunContext& context) {
    previewAGlance(asked, context.part(9, 0));
    const AnalysisRequest request = asComparison(asked);
    PreparedData data = prepareData(request, Markers::SetAside, context);
    const auto part = [&, left = data.progressLeft()](Index index, double share) {
        return context.part(index, share * left);
    };
    const RunContext ofLags = context.part(6, data.lagShare());
    const bool drifts = splitRows(data, false, part(5, 0)).isBlocked();

    ColumnModel learned =
        modelColumns(data, modelsOf(request.settings).size() > 1, searchOptionsFor(data), part(0, 0.1));
    const DriverResult drivers =
        testDrivers(data, learned, asked.settings.number("false-rate"), part(7, 0.1));
    const ColumnModel columns = keepDriversFree(data, std::move(learned), drivers.sizes(), part(11, 0));
    const std::vector<SubRegression>& equations = columns.structure.subRegressions;
    if (asked.preview) {
        asked.preview(Findings({data, drivers, equations}).firstLook());
    }

    // Without a drift or a delay that shows, the past has nothing to add.
    Resampling allFolds = planFolds(std::move(data), {.delays = drifts || drivers.findsDelays()}, ofLags);
    const Ranking ranking = holdContest(allFolds, columns, part(2, 0.6));
    const bool predicts = ranking.predicts();
    const Ranking::Entry& chosen =
        asked.settings.flag("most-accurate") ? ranking.entries().front() : ranking.simplestOfTheBest();
    const CandidateModel candidate =
        predicts ? ranking.candidateOf(chosen) : CandidateModel{.method = "mean", .past = Past::None};
    const HeldOut heldOut{predicts ? chosen.fit : ranking.result().baseline, ranking.result().baseline.mse};

    const Resampling folds = withoutUnusedLags(std::move(allFolds), candidate.past);
    const FittedModel model = fitModel(folds, columns, readyMethod(candidate, methodSetupFor(folds)),
                                       predicts ? chosen.model : ModelKind::Complete,
                                       columns.gaps.fill(folds.data.design.x, context), part(1, 0.17));
    AnalysisResult result =
        resultOf({folds.data, drivers, equations},
                 {ranking, chosen, model, ModelPage(folds, model, heldOut), heldOut.fit, folds});
    result.model = savedModelOf(folds, columns, model, heldOut, part(4, 0.03),
                                indicesWhere(folds.data.design.terms.present(),
                                             [sizes = drivers.sizes()](Index j) { return sizes[j] > 0; }));
    return result;
}

OptionSpecs automaticOptionSpecs() {
    OptionSpecs specs =
        rowOptionSpecs(OddRows::SetAside) +
        OptionSpecs{
            maxDelayOption(Looks::Always),
            OptionSpec::number("false-rate", Tr::tr("Rate of false drivers"),
                               Tr::tr("The share of analyses in which a column without any effect may "
                                      "be named a driver. A lower rate also misses more real ones."),
                               DriverOptions().familywiseErrorRate, 1e-6, 0.5),
            OptionSpec::flag("most-accurate", Tr::tr("Take the most accurate model"),
                             Tr::tr("Otherwise a simpler one is recommended if it is tied with it."))} +
        splitOptionSpecs();
    std::ranges::copy_if(searchOptionSpecs("search-starts"), std::back_inserter(specs), &OptionSpec::shared);
    return allAdvanced(specs + OptionSpecs{gapMethodOption(), standardizeOption(), seedOption()});
}

}  // namespace

Analysis automaticAnalysis() {
    return {.key = "analyse",
            .title = Tr::tr("What drives the response"),
            .purpose = Tr::tr("Tries a set of models on held-out rows, and says how well the response can be "
                              "predicted, what drives it and what to beware of."),
            .needsResponse = true,
            .options = automaticOptionSpecs(),
            .compute = analyse,
            .outputs = {modelOutput()},
            .page = {Tr::tr("Findings"), "findings.md", {}, PageSpec::Stage::Explain}};
}

}  // namespace covaria
