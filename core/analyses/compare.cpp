#include "core/analyses/catalogue.h"
#include "core/methods/catalogue.h"
#include "core/present/comparison_page.h"
#include "core/present/data_notes.h"
#include "core/present/ranking_views.h"
#include "core/present/row_sentences.h"
#include "core/study/candidates.h"
#include "core/study/driver_result.h"
#include "core/study/ranking.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria {
namespace {

/// The page, with the learning curves of the best methods.
Document withCurves(const Validator& validator, const CandidateSet& candidates, ValidationPlan plan,
                    const Ranking& ranking, const RunContext& context) {
    const AnalysisRequest& request = validator.folds().data.request;
    QStringList traced;
    ValidationResult whole{.trainingRows = ranking.result().trainingRows};
    for (const Ranking::Entry& entry : ranking.entries()) {
        const QString& label = ranking.methodOf(entry).label;
        if (!traced.contains(label) && (traced.size() < 2 || request.settings.text("curves") == "all")) {
            traced << label;
            plan.estimators.push_back(candidates.ready[entry.method].estimator());
            whole.fits.push_back(ranking.result().fits[entry.method]);
            whole.failures.emplace_back();
        }
    }
    const auto preview = [&](const LearningCurve& curve) {
        if (request.preview) {
            request.preview(comparisonPage(validator, ranking, curve, traced));
        }
    };
    return comparisonPage(validator, ranking,
                          learningCurve(validator, plan, std::move(whole), context, preview), traced);
}

AnalysisResult compare(const AnalysisRequest& request, const RunContext& context) {
    const Settings& settings = request.settings;
    const ValidationPlan plan{.models = modelsOf(settings), .seconds = settings.number("time-limit")};
    const bool traces = request.depth == Depth::Full && settings.text("curves") != "none";
    const bool searches = plan.models != std::vector{ModelKind::Complete};

    PreparedData prepared = prepareData(request, Markers::Explain, context);
    const double lagShare = prepared.lagShare();
    const double share = prepared.progressLeft() * (traces ? 0.5 : 1);
    const Resampling folds = planFolds(std::move(prepared), {}, context.part(5, lagShare));
    const PreparedData& data = folds.data;
    const CandidateSet candidates(candidatesNamed(settings.list("methods")), methodSetupFor(folds));
    const SearchOptions search =
        searches ? searchKeepingDriversFree(data, context.part(11, 0)) : searchOptionsFor(data);
    const ColumnModel columns =
        data.isQuick() ? modelColumns(data, searches, search, context.part(12, 0)) : ColumnModel{{}, search};
    const Validator validator(folds, columns, data.isQuick(), context.part(13, 0));
    const Ranking ranking = compareModels(validator, candidates, plan, false, context.part(0, share));

    AnalysisResult result{
        .document = traces ? withCurves(validator, candidates, plan, ranking, context.part(1, share))
                           : comparisonPage(validator, ranking, {}, {}),
        .json = rankingJson(ranking, data.design.response),
        .comparison = ValidationSummary{folds.split.key(), ranking.entries().front().fit.mse}};
    addGapsJson(data.design, data.imputation, result.json);
    addRowsJson(data.rows, result.json);
    result.json["folds"] = static_cast<double>(folds.split.folds.size());
    return result;
}

OptionSpecs compareOptionSpecs() {
    const OptionSpec curves = OptionSpec::choice(
        "curves", Tr::tr("Curves"),
        Tr::tr("Which methods also get their error drawn against the number of rows."),
        {{"best", Tr::tr("The best two")}, {"all", Tr::tr("All")}, {"none", Tr::tr("None")}});
    return candidateOptionSpecs({"lasso", "ols", "ridge", "elastic-net", "stepwise"}) +
           comparisonSplitOptionSpecs() + OptionSpecs{curves, timeLimitOption()} +
           allAdvanced(methodOptionSpecs("methods")) + regressionOptionSpecs("models");
}

}  // namespace

Analysis compareAnalysis() {
    return {.key = "compare",
            .title = Tr::tr("Comparison"),
            .purpose = Tr::tr(
                "Tests each method and model on rows that it has not seen, and shows which predicts best."),
            .needsResponse = true,
            .options = compareOptionSpecs(),
            .compute = compare,
            .page = {Tr::tr("Compare"), "comparing.md", likeFindings(), PageSpec::Stage::Model}};
}

}  // namespace covaria
