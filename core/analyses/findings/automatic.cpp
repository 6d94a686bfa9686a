#include "core/analyses/catalogue.h"
#include "core/analyses/findings/cautions.h"
#include "core/analyses/findings/entrants.h"
#include "core/analyses/findings/findings.h"
#include "core/analyses/findings/next_steps.h"
#include "core/methods/common_options.h"
#include "core/study/candidates.h"
#include "core/study/max_lag.h"
#include "core/study/model_fit.h"
#include "core/study/ranking.h"
#include "core/study/search_settings.h"
#include "core/text/format.h"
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
    const Regression regression(request, context, true);
    const Matrix x = regression.learn(false, context).gaps.fill(regression.design.x, context);
    const Verdicts verdicts(regression, x, asked.settings.number("false-rate"), context);
    asked.preview(Findings(verdicts, {}).roughLook());
}

class AutomaticAnalysis {
public:
    AutomaticAnalysis(const AnalysisRequest& request, const RunContext& context)
        : preview_(request.preview), familywiseErrorRate_(request.settings.number("false-rate")),
          mostAccurate_(request.settings.flag("most-accurate")), context_(context),
          request_(asComparison(request)), regression_(request_, context, true),
          models_(modelsOf(request_.settings)) {}

    AnalysisResult run() {
        const auto part = [&](Index index, double share) {
            return context_.part(index, share * regression_.remaining);
        };
        const double shareOfDelays = regression_.takeShareForDelays();
        Split split = regression_.split(part(5, 0));
        LearnedColumns learned = regression_.learn(models_.size() > 1, part(0, 0.1));
        const std::vector<SubRegression>& equations = learned.structure.subRegressions;
        if (equations.empty()) {
            models_ = {ModelKind::Complete};
        }
        const Design& design = regression_.design;
        Matrix filled = design.x.hasNaN() ? learned.gaps.fill(design.x, context_) : Matrix();
        const Matrix& x = filled.size() > 0 ? filled : design.x;
        context_.setStage(Tr::tr("Testing the drivers").toStdString());
        Verdicts verdicts(regression_, x, familywiseErrorRate_, part(7, 0.1));
        regression_.freeTheseDrivers(verdicts.test, learned.structure, part(11, 0));
        verdicts.takeEquations(equations, x);
        Findings findings(verdicts, cautionsOnData(regression_, x));
        if (preview_) {
            preview_(findings.firstLook());
        }

        // Without a drift or a delay that shows, the past has nothing to add, and the folds stay as they are.
        if (split.key == "blocked" || verdicts.findsDelays()) {
            split = regression_.splitWithDelays(context_.part(6, shareOfDelays));
            takeDelayedTerms(filled);
        } else {
            context_.advance(shareOfDelays);
        }
        split.warnings.removeIf([&](const QString&) { return split.key == "blocked"; });
        context_.setStage(Tr::tr("Cross-validating").toStdString());
        CandidateSet candidates(candidatesFor(regression_, equations), regression_.setup());
        Race race{{}, split.clusters, split.key == "blocked"};
        const LearnedOnce once{x, equations};
        std::vector<Past> pasts;
        for (Index e = 0; e < std::ssize(candidates.entered); ++e) {
            race.entrants.push_back({candidates.methods[e].linear, !candidates.entered[e].everyModel});
            pasts.push_back(candidates.entered[e].past);
        }
        const double share = regression_.shareToLearnFrom(split);
        const Ranking ranking(candidates.methods, models_,
                              regression_.validate({.estimators = candidates.estimators,
                                                    .models = models_,
                                                    .link = verdicts.link,
                                                    .trainingShare = share,
                                                    .race = &race,
                                                    .once = &once},
                                                   split, part(2, 0.6), pasts),
                              design.y, split);
        if (share < 1) {
            split.description += u' ' + Tr::tr("In each, the models learned from %1 of the rows.")
                                            .arg(formatCount(std::lround(ranking.result().trainingRows)));
        }
        candidates.failures.add(candidates.methods, ranking.result().failures);
        if (ranking.entries().empty()) {
            candidates.giveUp();
        }

        const bool predicts = ranking.predicts();
        const Ranking::Entry& chosen =
            mostAccurate_ ? ranking.entries().front() : ranking.simplestOfTheBest();
        const Validated& validated = predicts ? chosen.fit : ranking.result().baseline;
        regression_.delays.keepOnly(predicts ? pasts[chosen.method] : Past::None);
        takeDelayedTerms(filled);
        ModelFit model(regression_,
                       predicts ? candidates.ready[chosen.method] : ReadyMethod("mean", regression_.setup()),
                       predicts ? chosen.model : ModelKind::Complete);
        model.estimate(filled.size() > 0 ? std::move(filled) : Matrix(design.x), equations, part(1, 0.17));
        model.setValidation(validated, ranking.result().baseline.mse, split);

        const Findings::Prediction prediction{
            ranking, chosen, model, validated, split, candidates.failures.warnings() + split.warnings};
        AnalysisResult result{.document = findings.whole(prediction),
                              .json = ranking.json(),
                              .model = model.saved(learned, part(4, 0.03), verdicts.drivers)};
        result.brief = findings.brief(prediction);
        result.document.addParagraphs(Paragraph::Tone::Note,
                                      QStringList{split.description, regression_.delayedTermsNote()} +
                                          design.notes + regression_.gaps.notes());
        const QJsonObject fit = model.json();
        for (const char* key : {"response", "rows", "gaps", "warnings", "link", "intercept", "coefficients",
                                "validation_mse", "formula", "formula_row", "no_formula", "subregressions",
                                "row_description", "set_aside", "max_delay"}) {
            result.json[key] = fit[key];
        }
        const QJsonObject tested = verdictsJson(verdicts);
        for (const QString& key : tested.keys()) {
            result.json[key] = tested[key];
        }
        result.json["recommended"] = QJsonObject{
            {"method", fit["method"]}, {"model", fit["model"]}, {"delays", model.method().method().delayed}};
        result.json["log_scale"] = model.method().method().logScale;
        if (const QString& key = model.method().method().key; model.method().method().opaque) {
            result.json[key] = fit[key];
        }
        result.json["predictable"] = predicts;
        result.json["findings"] = QJsonArray::fromStringList(findings.sentences());
        result.json["next_steps"] = QJsonArray::fromStringList(nextSteps(verdicts, std::sqrt(validated.mse)));
        result.json["failures"] = candidates.failures.json();
        result.json["split"] = split.key;
        return result;
    }

private:
    /// Gives the design's matrix with its gaps filled, if there is one, the design's delayed terms.
    void takeDelayedTerms(Matrix& filled) const {
        const Design& design = regression_.design;
        if (filled.size() > 0) {
            filled.conservativeResize(Eigen::NoChange, design.x.cols());
            filled.rightCols(design.delayed.count()) = design.x.rightCols(design.delayed.count());
        }
    }

    PreviewSink preview_;
    double familywiseErrorRate_;
    bool mostAccurate_;
    const RunContext& context_;
    AnalysisRequest request_;
    Regression regression_;
    std::vector<ModelKind> models_;
};

AnalysisResult analyse(const AnalysisRequest& request, const RunContext& context) {
    previewAGlance(request, context.part(9, 0));
    return AutomaticAnalysis(request, context).run();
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
