#include "core/analyses/catalogue.h"
#include "core/analyses/file_writer.h"
#include "core/io/table_writer.h"
#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/present/ranking_views.h"
#include "core/present/study_views.h"
#include "core/simulation/examples.h"
#include "core/study/candidates.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

namespace covaria::analyses {
namespace {

simulation::Scenario scenarioOf(const Settings& settings) {
    const simulation::Scenario scenario{settings.choice<simulation::StudyDesign>("design"),
                                        settings.optionalInteger("rows"),
                                        settings.optionalInteger("columns"),
                                        settings.number("r2"),
                                        settings.choice<simulation::ResponseOn>("response-on"),
                                        settings.optionalNumber("noise")};
    if (scenario.trainingRows() * scenario.columns.value_or(50) > 100'000'000) {
        throw usageError(Tr::tr("A simulated table can have at most 100 million cells."));
    }
    return scenario;
}

QJsonObject truthJson(const simulation::Simulated& data, const QStringList& names) {
    QJsonObject structure;
    for (const auto& [response, predictors] : data.predictorsOf) {
        structure[names[response]] = jsonArray(predictors, [&](Index j) { return names[j]; });
    }
    return {{"coefficients", jsonByName(names, [&](Index j) { return data.coefficients[j]; })},
            {"structure", structure}};
}

/// The key of the setting that is swept; empty for none.
QString sweptKey(const Settings& settings) {
    const bool hasR2 = settings.applies(settings.spec("r2"));
    if (settings.text("sweep") == "r2" && !hasR2) {
        throw usageError(Tr::tr("This design has no R² to sweep. Sweep the rows instead."));
    }
    if (settings.text("sweep") == "auto") {
        return hasR2 && !settings.given().contains("r2") ? "r2" : QString();
    }
    return settings.text("sweep") == "none" ? QString() : settings.text("sweep");
}

std::vector<double> sweptValues(const Settings& settings, const QString& key) {
    if (key.isEmpty()) {
        return {missingValue};
    }
    const QString usual = key == "r2" ? "0.1,0.3,0.5,0.7,0.99" : "30,50,100,400";
    std::set<double> values;
    for (const QString& text : (settings.has("values") ? settings.text("values") : usual).split(u',')) {
        values.insert(settings.spec(key).parse(text.trimmed()).toDouble());
    }
    return {values.begin(), values.end()};
}

AnalysisResult runSweep(const study::AnalysisRequest& request, const methods::MethodSetup& setup,
                        const RunContext& context) {
    const Settings& settings = request.settings;
    const study::CandidateSet candidates(study::candidatesNamed(settings.list("methods")), setup);
    const QString key = sweptKey(settings);
    const simulation::StudyPlan plan{study::modelsOf(settings), settings.integer("replicates"),
                                     settings.text("structure") == "found" &&
                                             settings.applies(settings.spec("structure"))
                                         ? std::optional(correg::SearchOptions())
                                         : std::nullopt};
    present::StudyView all{
        candidates.methods(), plan.models,
        Axis{key.isEmpty() ? QString() : settings.spec(key).label, key == "rows", key == "rows"},
        sweptValues(settings, key)};
    validation::Contest contest(candidates.estimators(), plan.models,
                                plan.replicates * std::ssize(all.values), settings.number("time-limit"));
    AnalysisResult result;
    std::vector<study::Failure> failures;
    for (const double value : all.values) {
        context.setStage(Tr::tr("Simulating, step %1 of %2")
                             .arg(all.results.size() + 1)
                             .arg(all.values.size())
                             .toStdString());
        Settings atValue = settings;
        if (!key.isEmpty()) {
            atValue.set(key, value);
        }
        // The same seeds at every value make the curves smooth.
        all.results.push_back(simulation::runStudy(
            scenarioOf(atValue), plan, contest, context.part(1, 1 / static_cast<double>(all.values.size()))));
        failures = candidates.failuresWith(contest.failures());
        present::StudyView view = all;
        for (Index e = std::ssize(view.methods) - 1; e >= 0; --e) {
            if (contest.failures()[e]) {
                view.methods.erase(view.methods.begin() + e);
                std::ranges::for_each(view.results, [&](simulation::StudyResult& each) {
                    each.fits.erase(each.fits.begin() + e);
                });
            }
        }
        result = {{}, view.json()};
        result.document.addFinding(view.finding());
        result.document.append(view.figures());
        if (request.preview) {
            request.preview(result.document);
        }
    }

    result.document.addParagraphs(Paragraph::Tone::Warning, present::failureWarnings(failures));
    result.document.addNote(
        Tr::tr("Each figure is a mean over %Ln simulated data {set|sets}.", nullptr, plan.replicates));
    result.json["sweep"] = key.isEmpty() ? QJsonValue() : key;
    result.json["failures"] = present::failuresJson(failures);
    return result;
}

AnalysisResult simulateAndStudy(const study::AnalysisRequest& request, const RunContext& context) {
    Random random = context.random();
    const simulation::Simulated data = simulation::simulate(scenarioOf(request.settings), 0, random);
    const auto table = std::make_shared<const Table>(simulation::numberedTable(data.x, data.y));
    const Design design = buildDesign(*table, {data.x.cols()});
    const bool asksForStudy =
        std::ranges::any_of(QStringList{"methods", "models", "sweep", "replicates"},
                            [&](const QString& key) { return request.settings.given().contains(key); });
    AnalysisResult result;
    if (request.depth == study::Depth::Validated && !asksForStudy) {
        result.document.addFinding(Tr::tr("Simulated %1 rows of %2 columns, and the response y.")
                                       .arg(formatCount(data.x.rows()), formatCount(data.x.cols())));
        result.json["truth"] = truthJson(data, design.terms.names());
    } else {
        result = runSweep(request, {request.settings, *table, design}, context);
    }
    result.json["design"] = request.settings.text("design");
    result.writers["out"] = tableWriter(table);
    return result;
}

OptionSpecs scenarioOptionSpecs() {
    const QString papers = Tr::tr("If automatic, the value in the paper that describes this design is used.");
    return {OptionSpec::choice("design", Tr::tr("Design"),
                               Tr::tr("The model that generates the data. The first three are CorReg's, the "
                                      "next is CLERE's, and the rest are Clustering Lasso's."),
                               {{"subregressions", Tr::tr("Sub-regressions")},
                                {"running", Tr::tr("Running example")},
                                {"consistency", Tr::tr("Inconsistent lasso")},
                                {"effects", Tr::tr("Groups of effects")},
                                {"decaying", Tr::tr("Decaying correlations")},
                                {"equicorrelated", Tr::tr("Equal correlations")},
                                {"grouped", Tr::tr("Groups of columns")},
                                {"latent", Tr::tr("Hidden causes")}}),
            OptionSpec::choice("response-on", Tr::tr("Effects in"),
                               Tr::tr("Which columns the response depends on."),
                               {{"all", Tr::tr("All columns")},
                                {"free", Tr::tr("Free columns")},
                                {"redundant", Tr::tr("Redundant columns")}})
                .when("design", {"subregressions"}),
            OptionSpec::integer("rows", Tr::tr("Rows"), papers, {}, 5, 10'000'000),
            OptionSpec::integer("columns", Tr::tr("Columns"), papers, {}, 5, 100'000)
                .when("design", {"subregressions", "effects"}),
            OptionSpec::number("r2", Tr::tr("Sub-regressions' R²"),
                               Tr::tr("How well the free columns explain each redundant one."), 0.7, 0.001, 1)
                .when("design", {"subregressions", "running"}),
            OptionSpec::number("noise", Tr::tr("Noise"),
                               Tr::tr("The standard deviation of the response's noise.") + u' ' + papers, {},
                               0, 1e9)
                .asAdvanced()};
}

OptionSpecs studyOptionSpecs() {
    return OptionSpecs{
               OptionSpec::choice("sweep", Tr::tr("Sweep"),
                                  Tr::tr("The setting to vary. Automatic varies R² if the design has one and "
                                         "you did not set it."),
                                  {{"auto", Tr::tr("Automatic")},
                                   {"r2", Tr::tr("R²")},
                                   {"rows", Tr::tr("Rows")},
                                   {"none", Tr::tr("Nothing")}}),
               OptionSpec::text("values", Tr::tr("Values"),
                                Tr::tr("The values to try for the varied setting, such as “0.1, 0.5, 0.9”. "
                                       "If automatic, the values in the CorReg thesis are used."))
                   .when("sweep", {"auto", "r2", "rows"}),
               OptionSpec::integer("replicates", Tr::tr("Data sets"),
                                   Tr::tr("How many data sets are simulated at each value."), 100, 1,
                                   1'000'000),
               OptionSpec::choice(
                   "structure", Tr::tr("Structure"),
                   Tr::tr(
                       "Whether CorReg's models search for the sub-regressions, or are given the true ones."),
                   {{"found", Tr::tr("Searched for")}, {"true", Tr::tr("Known")}})
                   .when("models", {"marginal", "plugin"})} +
           study::candidateOptionSpecs({"ols", "lasso"}) +
           allAdvanced(methods::methodOptionSpecs("methods")) +
           OptionSpecs{study::timeLimitOption(), methods::standardizeOption(), seedOption()};
}

}  // namespace

Analysis simulateAnalysis() {
    return {.key = "simulate",
            .title = Tr::tr("Simulation study"),
            .purpose = Tr::tr("Generates data from a known model, as in the published papers, and shows how "
                              "close each method comes to that model."),
            .options = scenarioOptionSpecs() + studyOptionSpecs(),
            .compute = simulateAndStudy,
            .outputs = {{"out", Tr::tr("Save a data set…"),
                         Tr::tr("Writes one simulated table. No study is run unless its methods, models, "
                                "sweep or data sets are given."),
                         io::tableFilters()}},
            .needsData = false,
            .page = {.manual = "comparing.md#simulation-studies", .stage = PageSpec::Stage::Model}};
}

}  // namespace covaria::analyses
