#include "core/analyses/catalogue.h"
#include "core/methods/catalogue.h"
#include "core/study/lineup.h"
#include "core/study/ranking.h"
#include "core/study/regression.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"
#include "core/views/error_plots.h"
#include "core/views/model_names.h"

#include <algorithm>

namespace covaria {
namespace {

/// The shares of the training rows at which to trace the curves, falling, and below 1.
std::vector<double> learningShares(double trainingRows) {
    constexpr int points = 6;
    const double smallest = std::max(10.0, trainingRows / 20) / trainingRows;
    std::vector<double> shares{1};
    for (int k = 1; k < points; ++k) {
        const double share = std::pow(smallest, k / (points - 1.0));
        if ((shares.back() - share) * trainingRows >= 2) {
            shares.push_back(share);
        }
    }
    return {shares.begin() + 1, shares.end()};
}

class Comparison {
public:
    Comparison(const AnalysisRequest& request, const RunContext& context)
        : request_(request), settings_(request.settings), context_(context), regression_(request, context),
          split_(regression_.splitWithDelays(context.part(5, regression_.takeShareForDelays()))),
          lineup_(settings_.list("methods"), regression_.setup()), models_(modelsOf(settings_)) {}

    AnalysisResult run() {
        const bool traces = request_.depth == Depth::Full && settings_.text("curves") != "none";
        const double share = regression_.remaining * (traces ? 0.5 : 1);
        context_.setStage(Tr::tr("Cross-validating").toStdString());
        const Ranking ranking(lineup_.methods, models_, validate(lineup_.estimators, 1, share),
                              stacked(regression_.design.y, split_.outsideY), split_);
        lineup_.failures.add(lineup_.methods, ranking.result().failures);
        if (ranking.entries().empty()) {
            lineup_.giveUp();
        }
        if (traces) {
            traceCurves(ranking, share);
        }
        QJsonObject json = ranking.json();
        json["failures"] = lineup_.failures.json();
        json["gaps"] = regression_.gaps.json();
        regression_.rows.describeIn(json);
        json["split"] = split_.key;
        json["folds"] = static_cast<double>(split_.folds.size());
        return {document(ranking), json};
    }

private:
    ValidationResult validate(std::vector<Estimator> estimators, double trainingShare,
                              double progress) const {
        return regression_.validate({.estimators = std::move(estimators),
                                     .models = models_,
                                     .trainingShare = trainingShare,
                                     .seconds = settings_.number("time-limit")},
                                    split_, context_.part(0, progress));
    }

    void traceCurves(const Ranking& ranking, double progress) {
        std::vector<Estimator> estimators;
        for (const Ranking::Entry& entry : ranking.entries()) {
            if (std::ranges::count(traced_, entry.method) == 0 &&
                (traced_.size() < 2 || settings_.text("curves") == "all")) {
                traced_.push_back(entry.method);
                estimators.push_back(lineup_.estimators[entry.method]);
            }
        }
        const std::vector<double> shares = learningShares(ranking.result().trainingRows);
        for (const double share : shares) {
            if (request_.preview) {
                request_.preview(document(ranking));
            }
            context_.setStage(Tr::tr("Cross-validating, size %1 of %2")
                                  .arg(smaller_.size() + 2)
                                  .arg(shares.size() + 1)
                                  .toStdString());
            smaller_.insert(smaller_.begin(),
                            validate(estimators, share, progress / static_cast<double>(shares.size())));
        }
    }

    /// Error and complexity against the training size, one curve per model.
    PlotRow learningCurves(const Ranking& ranking, Index position) const {
        const QString method = lineup_.methods[traced_[position]].label;
        const Axis size{Tr::tr("Rows used for training"), true, true};
        XyPlot errors{Tr::tr("%1: error").arg(method), size, {Tr::tr("Mean squared error")}};
        XyPlot complexities{
            Tr::tr("%1: complexity").arg(method), size, {Tr::tr("Columns in the model"), false, true, {0}}};
        for (Index m = 0; m < std::ssize(models_); ++m) {
            errors.series.push_back(modelCurve(models_[m]));
            complexities.series.push_back(modelCurve(models_[m]));
            const auto add = [&](const ValidationResult& result, Index estimator) {
                if (const Validated& fit = result.fits[estimator][m]; !result.failures[estimator]) {
                    addPoint(errors.series.back(), result.trainingRows, fit.mse, fit.foldErrors);
                    addPoint(complexities.series.back(), result.trainingRows, fit.complexities.mean(),
                             fit.complexities);
                }
            };
            for (const ValidationResult& result : smaller_) {
                add(result, position);
            }
            add(ranking.result(), traced_[position]);
        }
        colourByLowest(errors, true);
        colourByLowest(complexities, false);
        return {{std::move(errors), std::move(complexities)}};
    }

    Document document(const Ranking& ranking) const {
        const Column& response = regression_.response;
        const Ranking::Entry& best = ranking.entries().front();
        Document document;
        if (ranking.predicts()) {
            document.addFinding(Tr::tr("%1 in the %2 model predicts %3 best.")
                                    .arg(ranking.methodOf(best).label,
                                         modelChoice(best.model).label.toLower(), quoted(response.name)) +
                                u' ' +
                                accuracySentence(response, best.fit.mse, ranking.result().baseline.mse));
            document.addText(ranking.tieSentence());
        } else {
            document.addFinding(Tr::tr("None of these models predicts %1 clearly better than its mean does.")
                                    .arg(quoted(response.name)));
        }
        document.append(regression_.rows.notice());
        document.addParagraphs(Paragraph::Tone::Warning,
                               lineup_.failures.warnings() + split_.warnings + regression_.warnings());
        if (split_.outsideY.size() == 0) {
            document.addParagraphs(
                Paragraph::Tone::Warning,
                {dominantRowWarning(request_.table, regression_.design, best.fit.predictions)});
        }
        document.addPlots(ranking.boxes());
        document.addTable(ranking.table());
        if (!smaller_.empty()) {
            document.addHeading(Tr::tr("With fewer rows"));
            for (Index position = 0; position < std::ssize(traced_); ++position) {
                document.blocks.emplace_back(learningCurves(ranking, position));
            }
            document.addNote(Tr::tr("The background takes the colour of the lowest curve. Ribbons span the "
                                    "middle half of the folds."));
        }
        document.addParagraphs(Paragraph::Tone::Note, regression_.notes(split_));
        return document;
    }

    const AnalysisRequest& request_;
    const Settings& settings_;
    const RunContext& context_;
    Regression regression_;
    Split split_;
    Lineup lineup_;
    std::vector<ModelKind> models_;
    Indices traced_;                         ///< The methods that get curves.
    std::vector<ValidationResult> smaller_;  ///< Of those, by rising training size.
};

OptionSpecs compareOptionSpecs() {
    const OptionSpec curves = OptionSpec::choice(
        "curves", Tr::tr("Curves"),
        Tr::tr("Which methods also get their error drawn against the number of rows."),
        {{"best", Tr::tr("The best two")}, {"all", Tr::tr("All")}, {"none", Tr::tr("None")}});
    return lineupOptionSpecs({"lasso", "ols", "ridge", "elastic-net", "stepwise"}) +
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
            .page = {Tr::tr("Compare"), "comparing.md"}};
}

}  // namespace covaria
