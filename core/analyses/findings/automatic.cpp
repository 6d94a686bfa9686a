#include "core/analyses/catalogue.h"
#include "core/analyses/findings/cautions.h"
#include "core/analyses/findings/findings.h"
#include "core/base/statistics.h"
#include "core/methods/common_options.h"
#include "core/study/lineup.h"
#include "core/study/model_fit.h"
#include "core/study/ranking.h"
#include "core/study/search_settings.h"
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
    const std::vector<double> y =
        observedValues(request.table.columns[request.roles.response.value_or(0)].values);
    const Link link = naturalLink(Eigen::Map<const Vector>(y.data(), std::ssize(y)));
    if (link != Link::Identity) {
        // Only these give probabilities and rates.
        methods.removeIf([](const QString& key) {
            return !QStringList{"lasso", "ridge", "ols", "elastic-net", "tree", "surface"}.contains(key);
        });
    }
    QVariantMap given = request.settings.given();
    given.remove("false-rate");
    Settings settings(compareAnalysis().options, given);
    settings.set("all-rows", request.settings.flag("all-rows"));
    settings.set("poisson", link == Link::Log);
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
    const double lowest = ranking.entries().front().fit.loss;
    return *std::ranges::min_element(ranking.entries(), {}, [&](const Ranking::Entry& entry) {
        return std::tuple(!entry.tied() || entry.fit.loss > 1.03 * lowest, !ranking.methodOf(entry).linear,
                          std::round(entry.fit.complexities.mean()));
    });
}

class AutomaticAnalysis {
public:
    AutomaticAnalysis(const AnalysisRequest& request, const RunContext& context)
        : preview_(request.preview), falseRate_(request.settings.number("false-rate")), context_(context),
          request_(asComparison(request)), regression_(request_, context, true),
          models_(modelsOf(request_.settings)) {}

    AnalysisResult run() {
        const auto part = [&](Index index, double share) {
            return context_.part(index, share * regression_.remaining);
        };
        Split split = regression_.split(part(5, 0));
        split.warnings.removeIf([&](const QString&) { return split.key == "blocked"; });
        const LearnedColumns learned = regression_.learn(models_.size() > 1, part(0, 0.06));
        const std::vector<SubRegression>& equations = learned.structure.subRegressions;
        if (equations.empty()) {
            models_ = {ModelKind::Complete};
        }
        const Matrix x = learned.gaps.fill(regression_.design.x, context_);
        context_.setStage(Tr::tr("Testing the drivers").toStdString());
        const Verdicts verdicts(regression_, x, equations, falseRate_, part(7, 0.12));
        Findings findings(verdicts, cautionsOnData(regression_, x));
        if (preview_) {
            preview_(findings.firstLook());
        }

        context_.setStage(Tr::tr("Cross-validating").toStdString());
        Lineup lineup(request_.settings.list("methods"), regression_.setup());
        const Ranking ranking(lineup.methods, models_,
                              regression_.validate({.estimators = lineup.estimators,
                                                    .models = models_,
                                                    .link = verdicts.link,
                                                    .seconds = request_.settings.number("time-limit")},
                                                   split, part(2, 0.8)),
                              regression_.design.y, split);
        lineup.failures.add(lineup.methods, ranking.result().failures);
        if (ranking.entries().empty()) {
            lineup.giveUp();
        }

        const bool predicts = ranking.predicts();
        const Ranking::Entry& chosen = simplestOfTheBest(ranking);
        const Validated& validated = predicts ? chosen.fit : ranking.result().baseline;
        ModelFit model(regression_, predicts ? ranking.methodOf(chosen).key : "mean",
                       predicts ? chosen.model : ModelKind::Complete);
        model.estimate(x, equations, part(1, 0.02));
        model.setValidation(validated, ranking.result().baseline.mse, split);

        AnalysisResult result{.document = findings.whole(
                                  {ranking, model, validated, lineup.failures.warnings() + split.warnings}),
                              .json = ranking.json(),
                              .model = model.saved(learned, part(4, 0))};
        result.document.addParagraphs(Paragraph::Tone::Note,
                                      QStringList(split.description) + regression_.design.notes);
        const QJsonObject fit = model.json();
        for (const char* key :
             {"response", "rows", "gaps", "link", "intercept", "coefficients", "validation_mse", "formula",
              "subregressions", "row_description", "set_aside"}) {
            result.json[key] = fit[key];
        }
        const QJsonObject tested = verdictsJson(verdicts);
        for (const QString& key : tested.keys()) {
            result.json[key] = tested[key];
        }
        result.json["recommended"] = QJsonObject{{"method", fit["method"]}, {"model", fit["model"]}};
        result.json["predictable"] = predicts;
        result.json["findings"] = QJsonArray::fromStringList(findings.sentences());
        result.json["failures"] = lineup.failures.json();
        result.json["split"] = split.key;
        return result;
    }

private:
    PreviewSink preview_;
    double falseRate_;
    const RunContext& context_;
    AnalysisRequest request_;
    Regression regression_;
    std::vector<ModelKind> models_;
};

OptionSpecs automaticOptionSpecs() {
    OptionSpecs specs = rowOptionSpecs(OddRows::SetAside) +
                        OptionSpecs{OptionSpec::number(
                            "false-rate", Tr::tr("Rate of false drivers"),
                            Tr::tr("The share of analyses in which a column without any effect may "
                                   "be named a driver. A lower rate also misses more real ones."),
                            DriverOptions().falseRate, 1e-6, 0.5)} +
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
            .compute = [](const AnalysisRequest& request,
                          const RunContext& context) { return AutomaticAnalysis(request, context).run(); },
            .outputs = {modelOutput()},
            .page = {Tr::tr("Findings"), "findings.md"}};
}

}  // namespace covaria
