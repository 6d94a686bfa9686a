#include "core/analyses/catalogue.h"
#include "core/methods/catalogue.h"
#include "core/study/candidates.h"
#include "core/study/learning_curves.h"
#include "core/study/ranking.h"
#include "core/study/regression.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"
#include "core/views/model_names.h"

#include <algorithm>

namespace covaria {
namespace {

class Comparison {
public:
    Comparison(const AnalysisRequest& request, const RunContext& context)
        : request_(request), settings_(request.settings), context_(context), regression_(request, context),
          split_(regression_.splitWithDelays(context.part(5, regression_.takeShareForDelays()))),
          candidates_(settings_.list("methods"), regression_.setup()), models_(modelsOf(settings_)),
          curves_(models_) {}

    AnalysisResult run() {
        const bool traces = request_.depth == Depth::Full && settings_.text("curves") != "none";
        const double share = regression_.remaining * (traces ? 0.5 : 1);
        const bool searches = models_ != std::vector{ModelKind::Complete};
        if (searches) {
            regression_.findDriversToFree(context_.part(11, 0));
        }
        if (regression_.isQuick()) {
            regression_.shareWithFolds(regression_.learn(searches, context_.part(12, 0)),
                                       context_.part(13, 0));
        }
        context_.setStage(Tr::tr("Cross-validating").toStdString());
        const Ranking ranking(candidates_.methods, models_,
                              validate(candidates_.estimators, 1, context_.part(0, share)),
                              stacked(regression_.design.y, split_.outsideY), split_);
        candidates_.failures.add(candidates_.methods, ranking.result().failures);
        if (ranking.entries().empty()) {
            candidates_.giveUp();
        }
        if (traces) {
            traceCurves(ranking, share);
        }
        QJsonObject json = ranking.json();
        json["failures"] = candidates_.failures.json();
        regression_.gaps.describeIn(json);
        regression_.rows.describeIn(json);
        json["split"] = split_.key;
        json["folds"] = static_cast<double>(split_.folds.size());
        return {document(ranking), json};
    }

private:
    ValidationResult validate(std::vector<Estimator> estimators, double trainingShare,
                              const RunContext& part) const {
        return regression_.validate({.estimators = std::move(estimators),
                                     .models = models_,
                                     .trainingShare = trainingShare,
                                     .seconds = settings_.number("time-limit")},
                                    split_, part);
    }

    void traceCurves(const Ranking& ranking, double progress) {
        std::vector<Estimator> estimators;
        ValidationResult whole{.trainingRows = ranking.result().trainingRows};
        for (const Ranking::Entry& entry : ranking.entries()) {
            if (std::ranges::count(traced_, entry.method) == 0 &&
                (traced_.size() < 2 || settings_.text("curves") == "all")) {
                traced_.push_back(entry.method);
                estimators.push_back(candidates_.estimators[entry.method]);
                whole.fits.push_back(ranking.result().fits[entry.method]);
                whole.failures.emplace_back();
            }
        }
        curves_.trace(
            std::move(whole),
            [&](double share, const RunContext& part) { return validate(estimators, share, part); },
            context_.part(1, progress),
            [&] {
                if (request_.preview) {
                    request_.preview(document(ranking));
                }
            });
    }

    PlotRow curvesOf(Index position) const {
        return curves_.plots(position, candidates_.methods[traced_[position]].label);
    }

    Document document(const Ranking& ranking) const {
        const Column& response = regression_.response;
        const Ranking::Entry& best = ranking.entries().front();
        Document document;
        if (ranking.predicts()) {
            document.addFinding(Tr::tr("Of these methods, %1 in the %2 model predicts %3 best.")
                                    .arg(ranking.methodOf(best).label,
                                         modelChoice(best.model).label.toLower(), quoted(response.name)) +
                                u' ' +
                                accuracySentence(response, best.fit.mse, ranking.result().baseline.mse));
            document.addText(ranking.tieSentence());
        } else {
            document.addFinding(Tr::tr("None of these models predicts %1 clearly better than its mean does.")
                                    .arg(quoted(response.name)));
        }
        document.append(regression_.rows.warning());
        document.addParagraphs(Paragraph::Tone::Warning,
                               candidates_.failures.warnings() + split_.warnings + regression_.warnings());
        if (split_.outsideY.size() == 0) {
            document.addParagraphs(
                Paragraph::Tone::Warning,
                {dominantRowWarning(request_.table, regression_.design, best.fit.predictions)});
        }
        if (curves_.hasCurves()) {
            document.blocks.emplace_back(curvesOf(0));
            document.addNote(LearningCurves::caption());
        }
        document.addHeading(Tr::tr("Every method and model"));
        document.addPlots(ranking.boxes());
        document.addTable(ranking.table());
        if (curves_.hasCurves() && traced_.size() > 1) {
            document.addHeading(Tr::tr("The runners-up, with fewer rows"));
            for (Index position = 1; position < std::ssize(traced_); ++position) {
                document.blocks.emplace_back(curvesOf(position));
            }
        }
        document.addParagraphs(Paragraph::Tone::Note, regression_.notes(split_));
        document.append(regression_.rows.footnote());
        return document;
    }

    const AnalysisRequest& request_;
    const Settings& settings_;
    const RunContext& context_;
    Regression regression_;
    Split split_;
    CandidateSet candidates_;
    std::vector<ModelKind> models_;
    Indices traced_;  ///< The methods that get curves.
    LearningCurves curves_;
};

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
            .compute = [](const AnalysisRequest& request,
                          const RunContext& context) { return Comparison(request, context).run(); },
            .page = {Tr::tr("Compare"), "comparing.md", likeFindings(), PageSpec::Stage::Model}};
}

}  // namespace covaria
