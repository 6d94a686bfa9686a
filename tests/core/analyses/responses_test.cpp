#include "core/document/plain_text.h"
#include "core/io/import.h"
#include "core/io/table_writer.h"
#include "core/project/project_file.h"
#include "core/study/defect_classes.h"
#include "tests/support/conflicting_plant.h"
#include "tests/support/fixtures.h"
#include "tests/support/named_table.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class ResponsesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    Table plant_ = ConflictingPlant::table(1200);
    analyses::AnalysisResult both_;

    static QStringList limits(const QString& least, const QString& most) {
        return {"strength = " + least + "..", "warp = .." + most};
    }

    static analyses::AnalysisResult run(const analyses::Analysis& analysis, const Table& table,
                                        const QStringList& responses, const QVariantMap& settings = {},
                                        const QStringList& ignored = {},
                                        std::shared_ptr<const model::SavedModel> model = {}) {
        Roles roles;
        roles.setResponses(mapped(responses, [&](const QString& name) { return table.indexOf(name); }));
        std::ranges::for_each(ignored,
                              [&](const QString& name) { roles.ignored.insert(table.indexOf(name)); });
        return analysis.run({.table = table,
                             .roles = roles,
                             .settings = Settings(analysis.options, settings),
                             .depth = study::Depth::Validated,
                             .model = std::move(model)});
    }

    static analyses::AnalysisResult whatIf(std::shared_ptr<const model::SavedModel> model,
                                           const QVariantMap& settings) {
        return run(analyses::whatIfAnalysis(), {}, {}, settings, {}, std::move(model));
    }

    Table predictions(std::shared_ptr<const model::SavedModel> model, const Table& table) const {
        writeOutput(run(analyses::predictAnalysis(), table, {}, {}, {}, std::move(model)), "out", table,
                    folder_.filePath("out.csv"));
        return io::importFile(folder_.filePath("out.csv"), {}, RunContext()).table;
    }

private slots:
    void initTestCase() {
        both_ = run(analyses::automaticAnalysis(), plant_, {"strength", "warp"},
                    {{"spec", limits("30.5", "9.5")}, {"folds", 3}}, {"defect"});
    }

    void eachResponseKeepsItsOwnFindings() {
        const QJsonArray responses = both_.json["responses"].toArray();
        QCOMPARE(columnsIn(responses[0].toObject(), "drivers"), "heat");
        QCOMPARE(columnsIn(responses[1].toObject(), "drivers"), "heat pressure");
        QVERIFY(verdictOn(responses[1].toObject(), "strength").isEmpty());
        const analyses::AnalysisResult alone =
            run(analyses::automaticAnalysis(), plant_, {"warp"}, {{"folds", 3}}, {"defect", "strength"});
        QCOMPARE(responses[1]["drivers"], alone.json["drivers"]);
        QCOMPARE(responses[1].toObject().keys(), alone.json.keys());
        QCOMPARE(both_.json["conflicts"].toArray(),
                 QJsonArray({QJsonObject{
                     {"column", "heat"}, {"helps", QJsonArray{"strength"}}, {"harms", QJsonArray{"warp"}}}}));
        CHECK_NEAR(both_.json.value("error_correlations")[0][1].toDouble(), 0.8, 0.04);
        QCOMPARE(both_.parts.size(), 2U);
    }

    void otherPagesNeverReadAnotherResponse() {
        const analyses::AnalysisResult fit =
            run(analyses::fitAnalysis(), plant_, {"warp", "strength"}, {{"method", "ols"}});
        QVERIFY(fit.json["coefficients"].toObject().contains("heat"));
        QVERIFY(!fit.json["coefficients"].toObject().contains("strength"));
    }

    void aResponseThatCannotBeAnalysedIsNamed() {
        Table table = ConflictingPlant::table(150);
        table.append({.name = "stuck", .values = std::vector(150, 1.0)});
        const analyses::AnalysisResult result =
            run(analyses::automaticAnalysis(), table, {"stuck", "warp"}, {{"folds", 2}});
        CHECK_CONTAINS(warningsOf(result), "“stuck” is left out. The response “stuck” is constant");
        QCOMPARE(result.model->response, "warp");
    }

    void theChanceUsesTheCorrelationOfTheErrors() const {
        // Both predictions lie on their limits. Independent errors would give 25%, and these give 10%.
        const QJsonObject json = whatIf(both_.model, {{"set", QStringList{"heat = 0", "pressure = 0"}},
                                                      {"spec", limits("30", "8")}})
                                     .json;
        CHECK_NEAR(1 - json["out_of_specification"].toDouble(), ConflictingPlant::chance(0, 0, 30, 8), 0.035);
    }

    void theBestSettingsAndTheirWindowHoldInThePlant() {
        const analyses::AnalysisResult result = whatIf(both_.model, {{"goal", "limits"}});
        const auto truth = [](double heat, double pressure) {
            return ConflictingPlant::chance(heat, pressure, 30.5, 9.5);
        };
        const double chance =
            truth(result.json["values"]["heat"].toDouble(), result.json["values"]["pressure"].toDouble());
        double best = 0;
        std::ranges::for_each(Vector::LinSpaced(41, -2, 2).eval(),
                              [&](double heat) { best = std::max(best, truth(heat, 2)); });
        QVERIFY(chance > best - 0.03);
        CHECK_NEAR(1 - result.json["out_of_specification"].toDouble(), chance, 0.04);
        const QJsonValue ranges = result.json["window"]["ranges"];
        const QJsonValue heat = ranges[ranges[0]["column"] == "heat" ? 0 : 1];
        const QJsonValue pressure = ranges[ranges[0]["column"] == "heat" ? 1 : 0];
        const double worst = std::min(truth(heat["from"].toDouble(), pressure["from"].toDouble()),
                                      truth(heat["to"].toDouble(), pressure["from"].toDouble()));
        CHECK_NEAR(worst, result.json["window"]["chance"].toDouble(), 0.04);
        writeOutput(result, "out", {}, folder_.filePath("ranges.csv"));
        QCOMPARE(io::importFile(folder_.filePath("ranges.csv"), {}, RunContext()).table.rowCount(), 2);
    }

    void anEffectThatIsNotKnownWidensTheInterval() {
        const auto doubted = std::make_shared<model::SavedModel>(*both_.model);
        QVERIFY(doubted->levers);
        model::LeverModel levers = doubted->levers.value_or(model::LeverModel());
        levers.unproven = {{1, 1, -0.5, 0.4}};
        doubted->levers = levers;
        const QVariantMap moved{{"set", "pressure = 2"}};
        const QJsonValue sure = whatIf(both_.model, moved).json.value("responses")[0];
        const QJsonObject json = whatIf(doubted, moved).json;
        const QJsonValue rough = json["responses"][0];
        const double move = 2 - json["before"]["values"]["pressure"].toDouble();
        const auto marginOf = [](const QJsonValue& one) {
            return one["upper"].toDouble() - one["prediction"].toDouble();
        };
        CHECK_NEAR(rough["prediction"].toDouble() - sure["prediction"].toDouble(), -0.5 * move, 1e-9);
        CHECK_NEAR(marginOf(rough), std::hypot(marginOf(sure), normalQuantile(0.975) * 0.4 * move), 1e-9);
    }

    void aColumnDownstreamFollowsForEveryResponse() {
        Table table = ConflictingPlant::table(600);
        Random random(8);
        table.append({.name = "melt", .values = mapped(table.columns[0].values, [&](double heat) {
                                          return heat + 0.5 * random.normal();
                                      })});
        table.append({.name = "gloss", .values = mapped(table.columns.back().values, [&](double melt) {
                                           return 3 * melt + random.normal();
                                       })});
        const analyses::AnalysisResult result =
            run(analyses::automaticAnalysis(), table, {"strength", "gloss"},
                {{"folds", 2}, {"setting", "heat"}}, {"warp", "defect"});
        const QJsonObject json = whatIf(result.model, {{"set", "heat = 1.5"}}).json;
        CHECK_NEAR(json["values"]["melt"].toDouble(), 1.5, 0.15);
        CHECK_NEAR(json["responses"][1]["prediction"].toDouble(), 4.5, 0.5);
    }

    void aSmoothBendIsFollowedToTheEdgeOfItsRange() {
        Table table = plant_;
        std::ranges::transform(table.columns[4].values, table.columns[1].values,
                               table.columns[4].values.begin(),
                               [](double warp, double pressure) { return warp + pressure * pressure; });
        const analyses::AnalysisResult result =
            run(analyses::automaticAnalysis(), table, {"warp"}, {{"folds", 2}}, {"strength", "defect"});
        const auto at = [&](double pressure) {
            return whatIf(result.model, {{"set", "pressure = " + QString::number(pressure)}})
                .json.value("prediction")
                .toDouble();
        };
        // The third difference of a parabola is 0, and its second is twice its coefficient.
        CHECK_NEAR(at(2) - 3 * at(1.5) + 3 * at(1) - at(0.5), 0, 1e-9);
        CHECK_NEAR(at(2) - 2 * at(1) + at(0), 2, 0.15);
    }

    void limitsThatConflictGiveTheTradeOff() const {
        const analyses::AnalysisResult result =
            whatIf(both_.model, {{"goal", "limits"}, {"spec", limits("32", "6")}});
        QVERIFY(!result.json["reaches"].toBool());
        QVERIFY(!result.json.contains("window"));
        QVERIFY(result.json["trade_off"][0]["chance_alone"].toDouble() > 0.9);
        CHECK_CONTAINS(plainText(result.document).simplified(), "If only “warp” mattered");
    }

    void aGoalForOneResponseShowsWhatItCostsTheOther() const {
        const QJsonObject json = whatIf(both_.model, {{"goal", "least"}, {"for", "warp"}}).json;
        QVERIFY(json["responses"][1]["prediction"].toDouble() < 4);
        QVERIFY(json["responses"][0]["out_of_specification"].toDouble() > 0.99);
        CHECK_CONTAINS(errorOf<UsageError>([&] { whatIf(both_.model, {{"for", "gloss"}}); }),
                       "no response or class “gloss”");
        CHECK_CONTAINS(errorOf<UsageError>([&] {
                           whatIf(both_.model, {{"goal", "desirability"}, {"desire", "warp = 3..3"}});
                       }),
                       "cannot be read");
    }

    /// The chemical process of Myers and Montgomery, with the optimum that Kuhn's desirability package
    /// publishes.
    void desirabilityReachesThePublishedOptimum() {
        Table table{.name = "runs",
                    .columns = {{"time"}, {"temperature"}, {"catalyst"}, {"conversion"}, {"activity"}}};
        Random random(1);
        for (int run = 0; run < 27; ++run) {
            const double a = 1.682 * (run % 3 - 1);
            const double b = 1.682 * (std::div(run, 3).quot % 3 - 1);
            const double c = 1.682 * (std::div(run, 9).quot - 1);
            const std::array cells{a, b, c,
                                   81.09 + 1.0284 * a + 4.043 * b + 6.2037 * c - 1.8366 * a * a +
                                       2.9382 * b * b - 5.1915 * c * c + 2.215 * a * b + 11.375 * a * c -
                                       3.875 * b * c + 1e-4 * random.normal(),
                                   59.85 + 3.583 * a + 0.2546 * b + 2.2298 * c + 0.83479 * a * a +
                                       0.07484 * b * b + 0.05716 * c * c - 0.3875 * a * b - 0.375 * a * c +
                                       0.3125 * b * c + 1e-4 * random.normal()};
            for (std::size_t j = 0; j < cells.size(); ++j) {
                table.columns[j].values.push_back(cells[j]);
            }
            table.sourceRows.push_back(run + 2);
        }
        const analyses::AnalysisResult trial =
            ResponsesTest::run(analyses::automaticAnalysis(), table, {"conversion", "activity"});
        const QJsonObject json =
            whatIf(trial.model, {{"goal", "desirability"},
                                 {"desire", QStringList{"conversion = 80..97", "activity = 55..57.5..60"}}})
                .json;
        CHECK_NEAR(json["desirability"].toDouble(), 0.9425094, 5e-4);
        CHECK_NEAR(json["values"]["time"].toDouble(), -0.5117, 0.05);
        CHECK_NEAR(json["values"]["temperature"].toDouble(), 1.682, 0.01);
        CHECK_NEAR(json["values"]["catalyst"].toDouble(), -0.5864, 0.08);
    }

    void oneFileHoldsEveryModel() {
        model::saveModel(model::withoutRows(*both_.model), folder_.filePath("both.json"));
        const auto loaded =
            std::make_shared<const model::SavedModel>(model::loadModel(folder_.filePath("both.json")));
        QCOMPARE(model::realRowCount(*loaded), 0);
        const Table written = predictions(loaded, plant_);
        QCOMPARE(written.columns[written.indexOf("warp prediction")].values,
                 model::predictRows(*both_.model->further[0], plant_).columns[0].values);
        const double good = shareWhere(firstIndices(plant_.rowCount()), [&](Index row) {
            return plant_.columns[3].values[row] >= 30.5 && plant_.columns[4].values[row] <= 9.5;
        });
        CHECK_NEAR(summarize(written.columns[written.indexOf("within_limits")].values).mean, good, 0.025);
    }

    void storedFilesOfSeveralResponsesOpen() {
        const auto saved = std::make_shared<const model::SavedModel>(
            model::loadModel(sourcePath("tests/fixtures/format-5/responses.json")));
        const Table written = predictions(saved, plant_);
        CHECK_NEAR(written.columns[written.indexOf("strength prediction")].values[0],
                   ConflictingPlant::strength(plant_.columns[0].values[0]), 0.5);
        QVERIFY(written.find("defect=crack"));
        const project::Project project =
            project::loadProject(sourcePath("tests/fixtures/format-5/responses.covaria"), RunContext());
        QCOMPARE(project.roles.further.size(), 2U);
        QCOMPARE(project.pages[0].run.result->parts.back().name, "crack");
    }

    void aTrialIsPlannedAndReadForEveryResponse() {
        const analyses::Analysis planning = analyses::planAnalysis();
        writeOutput(
            planning.run(
                {.table = {}, .settings = Settings(planning.options, {{"runs", 16}}), .model = both_.model}),
            "out", {}, folder_.filePath("sheet.csv"));
        Table sheet = io::importFile(folder_.filePath("sheet.csv"), {}, RunContext()).table;
        const auto cells = [&](const char* name) -> std::vector<double>& {
            return sheet.columns[sheet.indexOf(name)].values;
        };
        Random random(2);
        for (Index row = 0; row < sheet.rowCount(); ++row) {
            cells("strength")[row] = ConflictingPlant::strength(cells("heat")[row]) + 0.3 * random.normal();
            cells("warp")[row] = ConflictingPlant::warp(cells("heat")[row], 0) + 0.3 * random.normal();
        }
        std::ranges::for_each(sheet.columns, [](Column& column) { column.kind = ColumnKind::Numeric; });
        io::writeTable(sheet, folder_.filePath("sheet.csv"), RunContext());
        const analyses::AnalysisResult read = run(analyses::trialAnalysis(), plant_, {"strength", "warp"},
                                                  {{"file", folder_.filePath("sheet.csv")}}, {}, both_.model);
        CHECK_CONTAINS(plainText(read.brief).simplified(), "refutes the earlier finding on “pressure”");
        QVERIFY(read.model->further[0]->isOfTrial());
        const QJsonObject capability = run(analyses::capabilityAnalysis(), plant_, {"strength", "warp"},
                                           {{"spec", limits("30.5", "9.5")}})
                                           .json;
        QCOMPARE(capability["responses"][1]["upper_limit"].toDouble(), 9.5);
    }

    void eachClassHasItsOwnDriversAndProbabilities() {
        const analyses::AnalysisResult result =
            run(analyses::automaticAnalysis(), plant_, {"defect"}, {{"folds", 3}}, {"strength", "warp"});
        QCOMPARE(columnsIn(result.json, "drivers"), "heat");
        QCOMPARE(result.json["drivers"][0]["classes"].toArray().size(), 2);
        const QString text = plainText(result.document).simplified();
        CHECK_CONTAINS(text, "“<b>dent” is too rare to judge");
        CHECK_CONTAINS(text, "raising it is better for “crack”, and worse for “blister”");
        const Table written = predictions(result.model, plant_);
        double error = 0;
        for (Index row = 0; row < plant_.rowCount(); ++row) {
            const std::array odds = ConflictingPlant::odds(plant_.columns[0].values[row]);
            const auto chanceOf = [&](const QString& name) {
                return written.columns[written.indexOf("defect=" + name)].values[row];
            };
            CHECK_NEAR(chanceOf("OK") + chanceOf("blister") + chanceOf("crack") + chanceOf("(rare)"), 1,
                       1e-9);
            error += std::abs(chanceOf("blister") - odds[1] / (odds[0] + odds[1] + odds[2])) /
                     static_cast<double>(plant_.rowCount());
        }
        QVERIFY(error < 0.03);
        // By symmetry, the fewest defects come in the middle.
        CHECK_NEAR(whatIf(result.model, {{"goal", "limits"}, {"set", "heat = 1.5"}})
                       .json.value("values")["heat"]
                       .toDouble(),
                   0, 0.6);
    }

    void theGoodClassIsNamedOrGuessed() {
        Column column = plant_.columns[5];
        const auto goodOf = [&](const QVariantMap& settings) {
            return study::DefectClasses(column, Settings({study::goodClassOption()}, settings)).good.name;
        };
        QCOMPARE(goodOf({}), "OK");
        QCOMPARE(goodOf({{"good", "Crack"}}), "crack");
        CHECK_CONTAINS(errorOf<UsageError>([&] { goodOf({{"good", "fine"}}); }), "has no class “fine”");
        CHECK_CONTAINS(errorOf([&] { goodOf({{"good", "<b>dent"}}); }), "too rare to judge");
        column.levels[3] = "pass";
        QCOMPARE(study::DefectClasses(column, Settings({study::goodClassOption()})).defects.size(), 2U);
        column.levels[3] = "dent";
        column.levels[0] = "grade A";
        QCOMPARE(goodOf({}), "grade A");
        std::ranges::replace(column.values, 0.0, missingValue);
        QCOMPARE(goodOf({}), QString());
    }
};

COVARIA_TEST(ResponsesTest)

}  // namespace covaria::test

#include "responses_test.moc"
