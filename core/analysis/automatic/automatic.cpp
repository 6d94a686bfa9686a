#include "core/analysis/automatic/cautions.h"
#include "core/analysis/automatic/drivers.h"
#include "core/analysis/columns/search_settings.h"
#include "core/analysis/lineup.h"
#include "core/analysis/model_fit.h"
#include "core/analysis/ranking.h"
#include "core/analysis/shared_options.h"
#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

/// The request as a comparison would get it, with the methods and folds that the table's size affords.
AnalysisRequest asComparison(const AnalysisRequest& request) {
    const Index rows = request.table.rowCount();
    const Index columns = request.table.columnCount();
    QStringList methods{"lasso", "adaptive-lasso", "ridge", "pls", "ols", "stepwise"};
    if (rows * columns <= 3'000'000) {
        methods << "elastic-net" << "spike-slab" << "tree" << "surface";
    }
    if (const std::vector<double> y =
            observedValues(request.table.columns[request.roles.response.value_or(0)].values);
        isYesNo(Eigen::Map<const Vector>(y.data(), std::ssize(y)))) {
        // Only these give probabilities.
        methods.removeIf([](const QString& key) {
            return !QStringList{"lasso", "ridge", "ols", "elastic-net", "tree", "surface"}.contains(key);
        });
    }
    Settings settings(compareAnalysis().options, request.settings.given());
    settings.set("methods", methods);
    settings.set("criterion", "bic");
    settings.set("gibbs-iterations", 1000);
    if (columns > mostColumnsSearchedUnasked) {
        settings.set("models", "complete");
    }
    // Each fold searches for the structure, which among many correlated columns is the bulk of the work.
    const bool narrow = columns <= 60;
    if (!narrow) {
        settings.set("search-starts", 2);
    }
    // Few rows give a noisy ranking, and cost little to test again.
    const qlonglong mostRepeats = narrow ? 3 : 2;
    settings.set("repeats",
                 columns <= 300 ? std::clamp<qlonglong>(600 / std::max<Index>(rows, 1), 1, mostRepeats) : 1);
    return {request.table, request.roles, settings, request.depth};
}

/// The simplest of those tied for best. A tie on few folds can hide a real loss, so it may cost 3% at most.
const Ranking::Entry& simplestOfTheBest(const Ranking& ranking) {
    const double lowest = ranking.entries().front().fit.mse;
    return *std::ranges::min_element(ranking.entries(), {}, [&](const Ranking::Entry& entry) {
        return std::tuple(!entry.tied() || entry.fit.mse > 1.03 * lowest, !ranking.methodOf(entry).linear,
                          std::round(entry.fit.complexities.mean()));
    });
}

class AutomaticAnalysis {
public:
    AutomaticAnalysis(const AnalysisRequest& request, const RunContext& context)
        : preview_(request.preview), context_(context), request_(asComparison(request)),
          regression_(request_, context), models_(modelsOf(request_.settings)) {}

    AnalysisResult run() {
        const auto part = [&](Index index, double share) {
            return context_.part(index, share * regression_.remaining);
        };
        Split split = splitRows(request_, regression_.design, part(5, 0));
        split.warnings.removeIf([&](const QString&) { return split.key == "blocked"; });
        const LearnedColumns learned = regression_.learn(models_.size() > 1, part(0, 0.06));
        const std::vector<SubRegression>& equations = learned.structure.subRegressions;
        if (equations.empty()) {
            models_ = {ModelKind::Complete};
        }
        const Matrix x = learned.gaps.fill(regression_.design.x, context_);
        cautions_ = cautionsOnData(regression_, x);
        showFirstLook(x, equations, part(6, 0.02));

        context_.setStage(Tr::tr("Cross-validating").toStdString());
        Lineup lineup(request_.settings.list("methods"), regression_.setup());
        const Ranking ranking(lineup.methods, models_,
                              regression_.validate({.estimators = lineup.estimators,
                                                    .models = models_,
                                                    .seconds = request_.settings.number("time-limit")},
                                                   split, part(2, 0.77)),
                              regression_.design.y);
        lineup.failures.add(lineup.methods, ranking.result().failures);
        if (ranking.entries().empty()) {
            lineup.giveUp();
        }
        warnings_ = lineup.failures.warnings() + split.warnings;

        const bool predicts = ranking.predicts();
        const Ranking::Entry& chosen = simplestOfTheBest(ranking);
        const Validated& validated = predicts ? chosen.fit : ranking.result().baseline;
        const ModelKind kind = predicts ? chosen.model : ModelKind::Complete;
        ModelFit model(regression_, predicts ? ranking.methodOf(chosen).key : "mean", kind);
        model.estimate(x, equations, part(1, 0.02));
        model.setValidation(validated, ranking.result().baseline.mse, split);
        cautions_ << cautionsOnResiduals(regression_, validated.predictions);
        Drivers drivers(regression_, x, model.fit(), equations);
        if (predicts) {
            if (preview_) {
                preview_(document(ranking, model, drivers));
            }
            context_.setStage(Tr::tr("Testing how steady the drivers are").toStdString());
            const Estimator estimator = model.method().estimator();
            drivers.resample(
                [&](const Matrix& rows, const Vector& y, const RunContext& context) {
                    return fitModel(estimator, kind, rows, y, equations, context);
                },
                part(7, 0.13));
        }

        AnalysisResult result{.document = document(ranking, model, drivers),
                              .json = ranking.json(),
                              .model = model.saved(learned, part(4, 0))};
        result.document.addParagraphs(Paragraph::Tone::Note,
                                      QStringList(split.description) + regression_.design.notes);
        const QJsonObject fit = model.json();
        for (const char* key : {"response", "rows", "gaps", "link", "intercept", "coefficients",
                                "validation_mse", "formula", "subregressions"}) {
            result.json[key] = fit[key];
        }
        result.json["recommended"] = QJsonObject{{"method", fit["method"]}, {"model", fit["model"]}};
        result.json["predictable"] = predicts;
        result.json["drivers"] = drivers.json();
        result.json["findings"] = QJsonArray::fromStringList(findings_);
        result.json["failures"] = lineup.failures.json();
        result.json["split"] = split.key;
        return result;
    }

private:
    void showFirstLook(const Matrix& x, const std::vector<SubRegression>& equations,
                       const RunContext& context) const {
        if (!preview_) {
            return;
        }
        ModelFit quick(regression_, "lasso", ModelKind::Complete);
        quick.estimate(x, equations, context);
        Document document;
        document.addFinding(
            Tr::tr("A first look, not yet tested on held-out rows: %1").arg(quick.effectsSentence()));
        document.addParagraphs(Paragraph::Tone::Warning, cautions_ + regression_.warnings());
        document.addPlots(quick.coefficients().plot());
        preview_(std::move(document));
    }

    QString verdict(const Ranking& ranking, const ModelFit& model) const {
        const Column& response = regression_.response;
        const double baseline = ranking.result().baseline.mse;
        if (!ranking.predicts()) {
            return Tr::tr("Nothing here predicts %1: on rows that they have not seen, the models do no "
                          "better than guessing its mean, beyond chance. That guess is typically off by %2.")
                .arg(quoted(response.name), withUnit(formatNumber(std::sqrt(baseline), 3), response.unit));
        }
        const double explained = 1 - simplestOfTheBest(ranking).fit.mse / baseline;
        QString grade = Tr::tr("%1 can be predicted only a little.");
        if (explained > 0.35) {
            grade = explained > 0.7 ? Tr::tr("%1 can be predicted well.")
                                    : Tr::tr("%1 can be predicted in part.");
        }
        return grade.arg(quoted(response.name)) + u' ' + model.accuracy();
    }

    /// Also lists the findings.
    Document document(const Ranking& ranking, const ModelFit& model, const Drivers& drivers) {
        Document document;
        findings_.clear();
        const auto say = [&](Paragraph::Tone tone, QStringList sentences) {
            sentences.removeAll(QString());
            findings_ << sentences;
            document.addParagraphs(tone, sentences);
        };
        const bool explains = model.fit().complexity() > 0;
        say(Paragraph::Tone::Finding, {verdict(ranking, model), drivers.headline()});
        if (explains) {
            document.addPlots(drivers.plot());
            say(Paragraph::Tone::Plain, drivers.details());
        } else {
            say(Paragraph::Tone::Plain, {Tr::tr("The cause may not be among these columns, may act with a "
                                                "delay, or may need more rows to show.")});
        }
        if (explains || !(cautions_ + warnings_ + regression_.warnings()).join(QString()).isEmpty()) {
            document.addHeading(Tr::tr("What to beware of"));
        }
        say(Paragraph::Tone::Warning, cautions_ + QStringList(drivers.cancellation()));
        document.addParagraphs(Paragraph::Tone::Warning, warnings_ + regression_.warnings());
        if (explains) {
            say(Paragraph::Tone::Plain,
                {Tr::tr("Association is not cause: a driver may only move with the real cause. Confirm by a "
                        "trial before you change the process.")});
            document.addHeading(Tr::tr("Stand-ins and irrelevant columns"));
            say(Paragraph::Tone::Plain, drivers.standIns() << drivers.irrelevant());
            document.addTable(drivers.table());
            if (!model.method().method().linear) {
                document.append(model.details().document);
            }
            document.append(model.checks());
        }
        document.addHeading(Tr::tr("The models that were tried"));
        if (ranking.predicts()) {
            say(Paragraph::Tone::Plain,
                {Tr::tr("Recommended: %1, the simplest of those tied for best.").arg(model.title())});
        }
        document.addPlots(ranking.boxes());
        document.addTable(ranking.table());
        return document;
    }

    PreviewSink preview_;
    const RunContext& context_;
    AnalysisRequest request_;
    Regression regression_;
    std::vector<ModelKind> models_;
    QStringList cautions_;
    QStringList warnings_;
    QStringList findings_;
};

OptionSpecs automaticOptionSpecs() {
    OptionSpecs specs = splitOptionSpecs();
    std::ranges::copy_if(searchOptionSpecs("search-starts"), std::back_inserter(specs), &OptionSpec::shared);
    return allAdvanced(specs + OptionSpecs{gapMethodOption(), standardizeOption(), seedOption()});
}

}  // namespace

Analysis automaticAnalysis() {
    return {"analyse",
            Tr::tr("What drives the response"),
            Tr::tr("Tries a set of models on held-out rows, and says how well the response can be predicted, "
                   "what drives it and what to beware of."),
            true,
            automaticOptionSpecs(),
            [](const AnalysisRequest& request, const RunContext& context) {
                return AutomaticAnalysis(request, context).run();
            },
            {modelOutput()}};
}

}  // namespace covaria
