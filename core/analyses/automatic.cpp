#include "core/analyses/catalogue.h"
#include "core/analyses/responses.h"
#include "core/analyses/trial.h"
#include "core/base/freed_memory.h"
#include "core/methods/common_options.h"
#include "core/present/findings/findings.h"
#include "core/present/findings/next_steps.h"
#include "core/present/findings/recommendation_view.h"
#include "core/present/findings/strata_views.h"
#include "core/present/findings/verdict_json.h"
#include "core/present/model_page.h"
#include "core/present/ranking_views.h"
#include "core/study/automatic_candidates.h"
#include "core/study/candidates.h"
#include "core/study/defect_classes.h"
#include "core/study/derived/tested_data.h"
#include "core/study/idle_rows.h"
#include "core/study/past_values.h"
#include "core/study/recommendation.h"
#include "core/study/response_record.h"
#include "core/study/row_options.h"
#include "core/study/search_settings.h"
#include "core/study/shared_columns.h"
#include "core/text/tr.h"

namespace covaria::analyses {
namespace {

/// With so many rows, five folds tune a method as well as ten.
constexpr Index fewestRowsForFewerTuningFolds = 150;

/// The request as a comparison would get it, with the folds and the search that the table's size affords.
study::AnalysisRequest asComparison(const study::AnalysisRequest& request) {
    const Index rows = request.table.rowCount();
    const Index columns = request.table.columnCount();
    QVariantMap given = request.settings.given();
    const OptionSpecs options = compareAnalysis().options;
    given.removeIf([&](const QVariantMap::iterator& one) {
        return std::ranges::count(options, one.key(), &OptionSpec::key) == 0;
    });
    Settings settings(options, given);
    settings.set("all-rows", request.settings.flag("all-rows"));
    settings.set("all-cells", request.settings.flag("all-cells"));
    if (rows >= fewestRowsForFewerTuningFolds) {
        settings.set("tuning-folds", 5);
    }
    settings.set("max-delay", request.settings.value("max-delay"));
    if (columns > study::mostColumnsSearchedUnasked) {
        settings.set("models", "complete");
    }
    const bool narrow = columns <= study::mostColumnsOfANarrowTable;
    if (!narrow) {
        settings.set("search-starts", 2);
    }
    // Few rows give a noisy ranking, and cost little to test again.
    const qlonglong mostRepeats = narrow ? 3 : 2;
    settings.set("repeats",
                 columns <= 300 ? std::clamp<qlonglong>(300 / std::max<Index>(rows, 1), 1, mostRepeats) : 1);
    // With so few rows for the columns, a fifth fewer would make every model seem far worse than it is.
    if (rows < 50 && columns > rows && !given.contains("folds")) {
        settings.set("folds", 8);
        settings.set("repeats", 1);
    }
    return {request.table, request.roles, settings, request.depth};
}

/// Among many columns or cells the drivers take seconds to test, so the window first gets a glance. Of a
/// still larger table even that would be too slow to be worth its time.
void previewAGlance(const study::AnalysisRequest& asked, const RunContext& context) {
    const Index cells = asked.table.rowCount() * asked.table.columnCount();
    if (!asked.preview || (asked.table.columnCount() <= 50 && cells < 200'000) || cells > 2'000'000) {
        return;
    }
    study::AnalysisRequest request = asComparison(asked);
    request.depth = study::Depth::Glance;
    const study::PreparedData data = study::prepareData(request, study::Markers::SetAside, context);

    const study::DriverResult drivers =
        study::testDrivers(data, asked.settings.number("false-rate"), context);
    const std::vector<correg::SubRegression> noEquations;
    asked.preview(present::Findings({data, drivers, noEquations}).roughLook());
}

AnalysisResult resultOf(const present::Verdicts& verdicts, const present::Findings::Prediction& prediction) {
    const methods::Method& method = prediction.model.method;
    const bool predicts = prediction.ranking.predicts();
    const present::ValidationSummary validation{prediction.folds.split.key(), prediction.validated.mse,
                                                method.delayed};
    present::Findings findings(verdicts);
    AnalysisResult result{
        .document = findings.whole(prediction),
        .json = present::rankingJson(prediction.ranking, verdicts.response),
        .brief = findings.brief(prediction),
        .findings = present::summaryOf(verdicts, predicts ? std::optional(validation) : std::nullopt),
        .formula = prediction.page.formula()};
    const QJsonObject fit = prediction.page.json();
    for (const char* key : {"response", "rows", "gaps", "warnings", "link", "intercept", "coefficients",
                            "validation_mse", "formula", "formula_row", "no_formula", "subregressions",
                            "row_description", "set_aside", "wild_cells", "max_delay"}) {
        result.json[key] = fit[key];
    }
    if (method.opaque) {
        result.json[method.key] = fit[method.key];
    }
    present::addVerdictsJson(verdicts, result.json);
    result.json["recommended"] =
        QJsonObject{{"method", fit["method"]}, {"model", fit["model"]}, {"delays", method.delayed}};
    present::addRecommendationJson(prediction.ranking, prediction.chosen, result.json);
    result.json["what_to_change"] = QJsonArray::fromStringList(findings.changes());
    result.json["response_record"] =
        study::ResponseRecord::of(verdicts.data.rows, verdicts.data.design).json();
    result.json["log_scale"] = method.logScale;
    result.json["predictable"] = predicts;
    result.json["findings"] = QJsonArray::fromStringList(findings.sentences());
    result.json["next_steps"] =
        QJsonArray::fromStringList(present::nextSteps(verdicts, std::sqrt(prediction.validated.mse)));
    return result;
}

/// The costliest candidates then add little to trees on a lasso.
bool actsInStraightLines(const study::DriverResult& result) {
    return !result.drivers.empty() &&
           std::ranges::all_of(result.test.model.basis, [](const drivers::BasisFunction& function) {
               return function.kind == drivers::BasisFunction::Kind::Line && function.factors.size() == 1;
           });
}

study::Ranking holdContest(const study::Resampling& folds, const study::ColumnModel& columns,
                           bool skipsCostliest, bool smooths, const RunContext& context) {
    const std::vector<correg::SubRegression>& equations = columns.structure.subRegressions;
    const std::vector<correg::ModelKind> models = equations.empty()
                                                      ? std::vector{correg::ModelKind::Complete}
                                                      : study::modelsOf(folds.data.request.settings);
    const std::vector<study::CandidateModel> candidates =
        without(study::candidatesFor(folds, equations), [&](const study::CandidateModel& candidate) {
            const bool isProcess = candidate.method == "gp";
            const bool costly = isProcess || candidate.method == "boosting" || candidate.method == "forest";
            return (skipsCostliest && costly && !candidate.contrasted) || (!smooths && isProcess);
        });
    returnFreedMemory();
    return study::compareModels(study::Validator(folds, columns, true, context.part(0, 0)),
                                study::CandidateSet(candidates, study::methodSetupFor(folds)),
                                {.models = models, .family = folds.data.design.response.family()}, true,
                                context);
}

study::Preference preferenceOf(const Settings& settings) {
    if (settings.flag("interpretable")) {
        return study::Preference::Interpretable;
    }
    return settings.flag("most-accurate") ? study::Preference::MostAccurate : study::Preference::Automatic;
}

study::ColumnModel columnModelOf(const study::PreparedData& data, const study::SharedColumns* shared,
                                 const RunContext& context) {
    if (shared == nullptr || !shared->serves(data.design)) {
        return study::modelColumns(data, study::modelsOf(data.request.settings).size() > 1,
                                   study::searchOptionsFor(data), context);
    }
    context.advance(1);
    return {shared->learned, study::searchOptionsFor(data)};
}

AnalysisResult analyseOne(const study::AnalysisRequest& asked, const study::SharedColumns* shared,
                          const RunContext& context) {
    if (std::optional<study::TrialColumns> columns = study::trialIn(asked)) {
        return trialResult(asked, asked.table, std::move(*columns), asked.settings.text("trial") == "auto",
                           context);
    }
    const std::optional<Index> parting = study::stratifyingColumn(asked);
    previewAGlance(asked, context.part(9, 0));
    const study::AnalysisRequest request = asComparison(asked);
    study::PreparedData prepared = study::prepareData(request, study::Markers::SetAside, context, shared);
    const auto part = [&, left = prepared.progressLeft()](Index index, double share) {
        return context.part(index, share * left);
    };
    const RunContext ofLags = context.part(6, prepared.lagShare());
    const bool drifts = study::splitRows(prepared, false, part(5, 0)).isBlocked();
    const bool derives = asked.settings.flag("derived-terms");
    study::TestedData tested =
        study::findDrivers(std::move(prepared), asked.settings.number("false-rate"), derives, part(7, 0.1));
    study::PreparedData& data = tested.data;
    const study::DriverResult& drivers = tested.result;
    const study::ColumnModel columns = study::keepDriversFree(data, columnModelOf(data, shared, part(0, 0.1)),
                                                              drivers.sizes(data.design), part(11, 0));
    const std::vector<correg::SubRegression>& equations = columns.structure.subRegressions;
    if (asked.preview) {
        asked.preview(present::Findings({data, drivers, equations}).firstLook());
    }

    // The verdicts keep the running rows, if the models get more.
    const bool idles = study::idlesRegularly(data.rows);
    // Without a drift or a delay that shows, the past has nothing to add.
    study::Resampling allFolds =
        study::planFolds(idles ? study::withIdleRows(data, part(13, 0)) : std::move(data),
                         {.delays = drifts || drivers.findsDelays(), .wholePast = true}, ofLags);
    const study::Strata strata =
        parting ? study::analyseStrata(request, *parting, drivers.familywiseErrorRate, derives, part(12, 0.2))
                : study::Strata();
    const study::Ranking ranking =
        holdContest(allFolds, columns, shared != nullptr && actsInStraightLines(drivers),
                    asked.settings.flag("gaussian-process"), part(2, parting ? 0.4 : 0.6));
    const study::Recommendation chosen = study::recommend(ranking, preferenceOf(asked.settings));
    const study::HeldOut heldOut{chosen.validated, ranking.result().baseline.mse};

    const study::Resampling folds = study::withoutUnusedLags(std::move(allFolds), chosen.past());
    const study::FittedModel model = study::fitRecommended(folds, columns, chosen, part(1, 0.17));
    // NOLINTNEXTLINE(bugprone-use-after-move): it was moved only if the plant does not idle.
    const study::TestedRows running{idles ? data : folds.data, drivers};
    AnalysisResult result =
        resultOf({running.data, drivers, equations},
                 {ranking, chosen, model, present::ModelPage(folds, model, heldOut), heldOut.fit, folds,
                  parting ? present::strataView(strata, folds.data.design.response) : Document()});
    if (parting) {
        result.json["by"] = present::strataJson(strata);
    }
    result.model = study::savedModelOf(folds, columns, model, heldOut, part(4, 0.03), &running);
    const Design& design = folds.data.design;
    result.errors.resize(asked.table.rowCount(), missingValue);
    Eigen::Map<Vector>(result.errors.data(), asked.table.rowCount())(design.rows) =
        design.y - heldOut.fit.predictions;
    return result;
}

AnalysisResult analyse(const study::AnalysisRequest& asked, const RunContext& context) {
    const auto isOfClasses = [](const study::AnalysisRequest& request) {
        return holdsClasses(request.table.columns[request.roles.responses().front()]);
    };
    if (asked.roles.further.empty() && !isOfClasses(asked)) {
        return analyseOne(asked, nullptr, context);
    }
    constexpr double ofColumns = 0.1;
    const std::optional<study::SharedColumns> shared =
        study::learnSharedColumns(asComparison(asked), context.withShare(ofColumns));
    const Computation one = [&](const study::AnalysisRequest& request, const RunContext& share) {
        return analyseOne(request, shared ? &*shared : nullptr, share);
    };
    const Computation any = [&](const study::AnalysisRequest& request, const RunContext& share) {
        return isOfClasses(request) ? findingsOfClasses(request, one, share) : one(request, share);
    };
    const RunContext rest = context.withShare(shared ? 1 - ofColumns : 1);
    return asked.roles.further.empty()
               ? any(asked, rest)
               : findingsOfAll(asked, computeEachResponse(asked, any, rest), asked.table, context);
}

OptionSpecs automaticOptionSpecs() {
    OptionSpecs specs =
        study::rowOptionSpecs(study::OddRows::SetAside) + study::cellOptionSpecs(study::OddRows::SetAside) +
        OptionSpecs{
            study::byOption(),
            study::maxDelayOption(study::Looks::Always),
            study::derivedTermsOption(),
            OptionSpec::number(
                "false-rate", Tr::tr("Rate of false drivers"),
                Tr::tr("The accepted risk that an analysis names at least one column as a driver when it has "
                       "no effect (the familywise error rate). A lower rate also misses more real drivers."),
                drivers::DriverOptions().familywiseErrorRate, 1e-6, 0.5),
            OptionSpec::flag("most-accurate", Tr::tr("Take the most accurate model"),
                             Tr::tr("Recommends the model with the lowest error. Otherwise a simpler model "
                                    "is recommended if it is statistically tied with that one.")),
            OptionSpec::flag("interpretable", Tr::tr("Take the best equation"),
                             Tr::tr("Recommends the best linear model, whose equation can be read and copied "
                                    "to Excel, even if another model predicts better.")),
            OptionSpec::flag("gaussian-process", Tr::tr("Try a Gaussian process"),
                             Tr::tr("A Gaussian process often predicts a smooth response best, but the saved "
                                    "model then contains values from real rows of your data."),
                             true)} +
        OptionSpecs{study::goodClassOption(), study::trialOption()} + study::trialOptionSpecs() +
        study::splitOptionSpecs();
    std::ranges::copy_if(study::searchOptionSpecs("search-starts"), std::back_inserter(specs),
                         &OptionSpec::shared);
    return allAdvanced(specs +
                       OptionSpecs{study::gapMethodOption(), methods::standardizeOption(), seedOption()});
}

}  // namespace

Analysis automaticAnalysis() {
    return {.key = "analyse",
            .title = Tr::tr("What drives the response"),
            .purpose = Tr::tr("Compares several models by cross-validation, and says how well the response "
                              "can be predicted, what drives it and what to beware of."),
            .needsResponse = true,
            .options = automaticOptionSpecs(),
            .compute = analyse,
            .outputs = {modelOutput()},
            .page = {Tr::tr("Findings"), "findings.md", {}, PageSpec::Stage::Explain},
            .takesSeveralResponses = true};
}

}  // namespace covaria::analyses
