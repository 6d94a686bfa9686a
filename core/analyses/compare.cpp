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

namespace covaria::analyses {
namespace {

/// The page, with the learning curves of the best methods.
Document withCurves(const study::Validator& validator, const study::CandidateSet& candidates,
                    validation::ValidationPlan plan, const study::Ranking& ranking,
                    const RunContext& context) {
    const study::AnalysisRequest& request = validator.folds().data.request;
    QStringList traced;
    validation::ValidationResult whole{.trainingRows = ranking.result().trainingRows};
    for (const study::Ranking::Entry& entry : ranking.entries()) {
        const QString& label = ranking.methodOf(entry).label;
        if (!traced.contains(label) && (traced.size() < 2 || request.settings.text("curves") == "all")) {
            traced << label;
            plan.estimators.push_back(candidates.ready[entry.method].estimator());
            whole.fits.push_back(ranking.result().fits[entry.method]);
            whole.failures.emplace_back();
        }
    }
    const auto preview = [&](const study::LearningCurve& curve) {
        if (request.preview) {
            request.preview(present::comparisonPage(validator, ranking, curve, traced));
        }
    };
    return present::comparisonPage(validator, ranking,
                                   study::learningCurve(validator, plan, std::move(whole), context, preview),
                                   traced);
}

AnalysisResult compare(const study::AnalysisRequest& request, const RunContext& context) {
    const Settings& settings = request.settings;
    const validation::ValidationPlan plan{.models = study::modelsOf(settings),
                                          .seconds = settings.number("time-limit")};
    const bool traces = request.depth == study::Depth::Full && settings.text("curves") != "none";
    const bool searches = plan.models != std::vector{correg::ModelKind::Complete};

    study::PreparedData prepared = study::prepareData(request, study::Markers::Explain, context);
    const double lagShare = prepared.lagShare();
    const double share = prepared.progressLeft() * (traces ? 0.5 : 1);
    const study::Resampling folds = study::planFolds(std::move(prepared), {}, context.part(5, lagShare));
    const study::PreparedData& data = folds.data;
    const study::CandidateSet candidates(study::candidatesNamed(settings.list("methods")),
                                         study::methodSetupFor(folds));
    const correg::SearchOptions search =
        searches ? study::searchKeepingDriversFree(data, context.part(11, 0)) : study::searchOptionsFor(data);
    const study::ColumnModel columns = data.isQuick()
                                           ? study::modelColumns(data, searches, search, context.part(12, 0))
                                           : study::ColumnModel{{}, search};
    const study::Validator validator(folds, columns, data.isQuick(), context.part(13, 0));
    const study::Ranking ranking =
        study::compareModels(validator, candidates, plan, false, context.part(0, share));

    AnalysisResult result{
        .document = traces ? withCurves(validator, candidates, plan, ranking, context.part(1, share))
                           : present::comparisonPage(validator, ranking, {}, {}),
        .json = present::rankingJson(ranking, data.design.response),
        .comparison = present::ValidationSummary{folds.split.key(), ranking.entries().front().fit.mse}};
    present::addGapsJson(data.design, data.imputation, result.json);
    present::addRowsJson(data.rows, result.json);
    result.json["folds"] = static_cast<double>(folds.split.folds.size());
    return result;
}

OptionSpecs compareOptionSpecs() {
    const OptionSpec curves = OptionSpec::choice(
        "curves", Tr::tr("Curves"),
        Tr::tr("Which methods also get a learning curve: their prediction error plotted against the number "
               "of training rows."),
        {{"best", Tr::tr("The best two")}, {"all", Tr::tr("All")}, {"none", Tr::tr("None")}});
    return study::candidateOptionSpecs({"lasso", "ols", "ridge", "elastic-net", "stepwise"}) +
           study::comparisonSplitOptionSpecs() + OptionSpecs{curves, study::timeLimitOption()} +
           allAdvanced(methods::methodOptionSpecs("methods")) + study::regressionOptionSpecs("models");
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

}  // namespace covaria::analyses
