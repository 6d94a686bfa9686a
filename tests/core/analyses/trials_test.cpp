#include "core/base/statistics.h"
#include "core/io/import.h"
#include "core/io/table_writer.h"
#include "core/project/project_file.h"
#include "core/simulation/moulding_press.h"
#include "core/study/trials/recognition.h"
#include "tests/support/named_table.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class TrialsTest : public QObject {
    Q_OBJECT

    using Cell = std::function<double(const QString&)>;

    QTemporaryDir folder_;

    static QStringList fourFactors() { return {"a = -1..1", "b = -1..1", "c = -1..1", "d = -1..1"}; }

    static analyses::AnalysisResult plan(QVariantMap settings) {
        settings["response"] = "y";
        return runOn(analyses::planAnalysis(), {}, {}, settings);
    }

    static analyses::AnalysisResult analyse(const Table& table, const QVariantMap& settings = {}) {
        return runOn(analyses::automaticAnalysis(), table, "y", settings, study::Depth::Full);
    }

    /// A probable one is often only noise, as the page says.
    static QString clearDrivers(const analyses::AnalysisResult& result) {
        QJsonArray clear;
        for (const auto& driver : result.json["drivers"].toArray()) {
            if (driver.toObject()["strength"] == "clear") {
                clear.append(driver);
            }
        }
        return columnsIn({{"clear", clear}}, "clear");
    }

    static analyses::AnalysisResult withModel(const analyses::Analysis& analysis, const Table& table,
                                              std::shared_ptr<const model::SavedModel> model,
                                              const QVariantMap& settings) {
        return analysis.run(
            {.table = table, .settings = Settings(analysis.options, settings), .model = std::move(model)});
    }

    Table sheetOf(const analyses::AnalysisResult& planned) const {
        writeOutput(planned, "out", {}, folder_.filePath("sheet.csv"));
        return io::importFile(folder_.filePath("sheet.csv"), {}, RunContext()).table;
    }

    /// A category counts its levels in alphabetical order.
    Table filled(const analyses::AnalysisResult& planned,
                 const std::function<double(const Cell&)>& truth) const {
        Table sheet = sheetOf(planned);
        Random random(7);
        sheet.columns.back().kind = ColumnKind::Numeric;
        for (Index row = 0; row < sheet.rowCount(); ++row) {
            sheet.columns.back().values[row] =
                random.normal(0, 0.3) + truth([&](const QString& name) {
                    const Column& column = sheet.columns[sheet.indexOf(name)];
                    return column.kind == ColumnKind::Text
                               ? static_cast<double>(std::ranges::count_if(
                                     column.levels,
                                     [&](const QString& level) { return level < column.text(row); }))
                               : column.values[row];
                });
        }
        return sheet;
    }

private slots:
    void aFilledSheetIsReadWhateverTheOrderOfItsRowsAndColumns() {
        const Table sheet = filled(
            plan({{"factor", QStringList{"a = 10..20", "b = 1..2", "c = red, green, blue", "d = 0,5..1,5"}},
                  {"runs", 24},
                  {"blocks", 2}}),
            [](const Cell& at) { return at("a") + 6 * (at("c") == 1 ? at("b") : 0) + 20 * at("Block"); });
        const analyses::AnalysisResult result = analyse(sheet);
        QCOMPARE(clearDrivers(result), "a b c");
        QCOMPARE(result.json["trial"]["blocks"].toInt(), 2);
        CHECK_NEAR(verdictOn(result.json, "a")["difference"].toDouble(), 10, 0.5);
        Table shuffled = sheet.withRows(Random(1).permutation(24));
        std::ranges::reverse(shuffled.columns);
        QCOMPARE(analyse(shuffled).json["trial"], result.json["trial"]);
    }

    void theSavedModelPredictsAsTheLeversDo() {
        const Table sheet =
            filled(plan({{"factor", QStringList{"a = 10..20", "b = 1..3", "c = x, y, z"}},
                         {"terms", "quadratic"},
                         {"runs", 27}}),
                   [](const Cell& at) { return at("a") * at("c") - 8 * std::pow(at("b") - 2.5, 2); });
        const analyses::AnalysisResult result = analyse(sheet);
        model::saveModel(*result.model, folder_.filePath("model.json"));
        const auto saved =
            std::make_shared<const model::SavedModel>(model::loadModel(folder_.filePath("model.json")));
        QVERIFY(coverageOf(*saved, sheet) > 0.9);
        for (const bool levers : {true, false}) {
            const QJsonObject answer =
                withModel(analyses::whatIfAnalysis(), sheet, saved,
                          {{"set", QStringList{"a = 12", "b = 2.5", "c = z"}}, {"levers", levers}})
                    .json;
            CHECK_NEAR(answer["prediction"].toDouble(), 24, 0.6);
        }
        const QJsonObject best =
            withModel(analyses::whatIfAnalysis(), sheet, saved, {{"goal", "greatest"}}).json;
        CHECK_NEAR(best["values"]["b"].toDouble(), 2.5, 0.15);
        QCOMPARE(best["values"]["c"].toString(), "z");
    }

    void aMixtureKeepsItsSum() {
        const Table sheet =
            filled(plan({{"factor", QStringList{"a = 10..60", "b = 10..60", "c = 10..60"}},
                         {"constraint", QStringList{"a + b + c = 100", "a <= 2 * b"}},
                         {"runs", 14}}),
                   [](const Cell& at) { return 0.5 * at("a") + 0.1 * at("b") + 0.1 * at("c"); });
        for (Index row = 0; row < sheet.rowCount(); ++row) {
            const auto at = [&](const char* name) { return sheet.columns[sheet.indexOf(name)].values[row]; };
            CHECK_NEAR(at("a") + at("b") + at("c"), 100, 0.02);
            QVERIFY(at("a") <= 2 * at("b") + 0.02);
        }
        const analyses::AnalysisResult result = analyse(sheet);
        QCOMPARE(result.json["trial"]["mixture"].toArray().size(), 3);
        const Summary range = summarize(sheet.columns[sheet.indexOf("a")].values);
        CHECK_NEAR(verdictOn(result.json, "a")["difference"].toDouble() / (range.maximum - range.minimum),
                   0.4, 0.03);
        const QJsonValue best =
            withModel(analyses::whatIfAnalysis(), sheet, result.model, {{"goal", "greatest"}})
                .json.value("values");
        CHECK_NEAR(best["a"].toDouble() + best["b"].toDouble() + best["c"].toDouble(), 100, 0.1);
        QVERIFY(best["a"].toDouble() > 45);
    }

    void repeatsAreAveragedUnlessTheUserObjects() {
        const Table runs =
            filled(plan({{"factor", fourFactors()}}), [](const Cell& at) { return 3 * at("a"); });
        Table rows = runs.withRows(concatenated(std::vector(4, firstIndices(16))));
        Random random(2);
        std::ranges::for_each(rows.columns.back().values, [&](double& y) { y += random.normal(0, 0.03); });
        QCOMPARE(analyse(rows).json.value("trial")["repeats"].toInt(), 4);
        QCOMPARE(analyse(rows).json.value("trial")["runs"].toInt(), 16);
        QCOMPARE(analyse(rows, {{"duplicates", "replicates"}}).json.value("trial")["replicates"].toInt(), 4);
    }

    void centrePointsShowCurvatureButNotWhose() {
        const analyses::AnalysisResult result =
            analyse(filled(plan({{"factor", fourFactors()}, {"centre-points", 4}}),
                           [](const Cell& at) { return 3 * at("a") + 4 * at("b") * at("b"); }));
        CHECK_CONTAINS(warningsOf(result), "cannot tell which factor causes the curvature");
        QCOMPARE(clearDrivers(result), "a");
        QCOMPARE(verdictOn(result.json, "b")["verdict"].toString(), "cannot_tell");
    }

    void aSheetThatWasNotFollowedIsStillRead() {
        Table sheet = filled(plan({{"factor", fourFactors()}}),
                             [](const Cell& at) { return 3 * at("a") - 2 * at("d"); });
        sheet.columns.back().values[3] = missingValue;
        sheet.columns[sheet.indexOf("b")].values[5] *= 0.8;
        sheet = sheet.withRows(indicesWhere(
            16, [&](Index row) { return row == 3 || row == 5 || sheet.columns[1].values[row] != 2; }));
        const analyses::AnalysisResult result = analyse(sheet);
        QCOMPARE(clearDrivers(result), "a d");
        for (const char* part : {"1 run lacks a result", "1 planned run is missing", "1 setting differs"}) {
            CHECK_CONTAINS(warningsOf(result), part);
        }
        const Table saturated =
            filled(plan({{"factor", fourFactors() << "e = 1..2" << "f = 1..2" << "g = 1..2"}, {"runs", 8}}),
                   [](const Cell& at) { return at("a"); });
        CHECK_CONTAINS(errorOf([&] { analyse(saturated.withRows(firstIndices(7))); }),
                       "has 7 runs with a result, and its factors and blocks need at least 8");
    }

    void aMistypedResultIsNamed() {
        Table sheet = filled(plan({{"factor", fourFactors()}, {"runs", 32}}),
                             [](const Cell& at) { return 3 * at("a"); });
        sheet.columns.back().values[6] += 5;
        CHECK_CONTAINS(warningsOf(analyse(sheet)), "The result in row 8 is an outlier");
    }

    void onlyBalancedSettingsPassForATrial() {
        Table bare = filled(plan({{"factor", fourFactors()}}), [](const Cell& at) { return at("a"); });
        bare.columns.erase(bare.columns.begin(), bare.columns.begin() + 2);
        const auto isTrial = [](const Table& table) {
            return study::recogniseTrial(table, {table.indexOf("y")},
                                         std::vector(table.columns.size(), ProcessRole::None))
                .has_value();
        };
        QVERIFY(isTrial(bare));
        QVERIFY(!analyse(bare, {{"trial", "no"}}).json.contains("trial"));
        Random random(3);
        bare.append(
            {.name = "cost", .values = mapped(firstIndices(16), [&](Index) { return random.normal(); })});
        CHECK_CONTAINS(warningsOf(analyse(bare)), "“cost” does not follow the plan");

        const auto observed = [&](Index rows, const std::function<double(Index, Index)>& cell) {
            return simulation::numberedTable(Matrix::NullaryExpr(rows, 3, cell),
                                             Vector::NullaryExpr(rows, [&] { return random.normal(); }));
        };
        QVERIFY(shareWhere(firstIndices(200), [&](Index k) {
                    return isTrial(
                        observed(12 + k, [&](Index, Index) { return static_cast<double>(random.below(3)); }));
                }) < 0.02);
        // Shifts and lines that take turns beside a sensor.
        QVERIFY(!isTrial(observed(90, [&](Index row, Index j) {
            return j == 2 ? random.normal() : static_cast<double>(row % (j + 2));
        })));
    }

    void aPlanSaysWhyItCannotBeMade() {
        const QStringList two{"a = 0..10", "b = 0..10"};
        for (const auto& [given, part] : std::vector<std::pair<QVariantMap, const char*>>{
                 {{}, "A plan needs from 1 to 40 factors"},
                 {{{"factor", "a = 5..1"}}, "the low setting must come first"},
                 {{{"factor", "a"}}, "cannot be read. Write it as “Speed = 10..20”"},
                 {{{"factor", QStringList{"a = 1..2", "A = x, y"}}}, "a name of their own"},
                 {{{"factor", fourFactors()}, {"runs", 8}, {"terms", "interactions"}},
                  "which need at least 11"},
                 {{{"factor", two}, {"constraint", "a + b >= 30"}}, "No settings within"},
                 {{{"factor", two}, {"constraint", "a + b >= 20"}}, "no room to move"},
                 {{{"factor", two}, {"constraint", "a * b <= 30"}}, "must be a sum"},
                 {{{"factor", two}, {"constraint", "a + e <= 3"}}, "“e”"},
                 {{{"factor", two}, {"hard-to-change", "a, b"}}, "some that are not"}}) {
            CHECK_CONTAINS(errorOf<UsageError>([&, settings = given] { plan(settings); }), part);
        }
    }

    void theNoiseAndTheEffectSizeThePlan() {
        const auto runsFor = [&](double effect) {
            return plan({{"factor", QStringList{"a = 1..2", "b = 1..2"}}, {"noise", 2}, {"effect", effect}})
                .json["runs"]
                .toInt();
        };
        // Two groups need 17 runs each to find one standard deviation, and the plan grows by fours.
        QCOMPARE(runsFor(2), 36);
        QCOMPARE(runsFor(8), 8);
        CHECK_CONTAINS(warningsOf(plan({{"factor", fourFactors()}, {"noise", 2}, {"effect", 0.2}})),
                       "That power is low");
    }

    void runsAreAddedToAnEarlierSheet() {
        const Table first = filled(plan({{"factor", fourFactors()}, {"terms", "linear"}, {"runs", 8}}),
                                   [](const Cell& at) { return at("a"); });
        io::writeTable(first, folder_.filePath("first.xlsx"));
        const QJsonObject both = plan({{"augment", folder_.filePath("first.xlsx")}, {"runs", 16}}).json;
        QCOMPARE(both["aliases"].toArray().size(), 0);
        QCOMPARE(both["sheet"][7]["y"].toDouble(), first.columns.back().values[7]);
        QVERIFY(std::isnan(both["sheet"][8]["y"].toDouble(missingValue)));
        QCOMPARE(both["sheet"][8]["Block"].toInt(), 2);
    }

    void aTrialConfirmsAndRefutesTheFindingsOfAProject() {
        project::Project project{.table = std::make_shared<Table>(simulation::mouldingHistory()),
                                 .roles = {1},
                                 .pages = {{"analyse", "Findings"}}};
        RunMonitor monitor;
        QCOMPARE(
            project::computePage(project, project::datasetOf(project, monitor), project.pages[0], monitor),
            QString());
        const analyses::AnalysisResult planned =
            withModel(analyses::planAnalysis(), {}, project.pages[0].run.result->model, {});
        Random random(1);
        const auto done = std::make_shared<const Table>(simulation::mouldingTrial(sheetOf(planned), random));
        QStringList warnings;
        project = project::withOtherData(project, {{}, done}, {}, warnings);
        for (int round = 0; round < 2; ++round) {
            QVERIFY(project::rerun(project, monitor).isEmpty());
            const QString text =
                project.pages[0].run.result->document.texts(Paragraph::Tone::Plain).join(u' ');
            CHECK_CONTAINS(text, "The trial refutes the earlier finding on “Injection speed”");
            CHECK_CONTAINS(text, "The trial confirms the earlier findings on “Holding pressure”, “Melt "
                                 "temperature” and “Cooling time”");
            project::saveProject(project, folder_.filePath("press.covaria"), RunContext());
            project = project::loadProject(folder_.filePath("press.covaria"), RunContext());
        }
    }
};

COVARIA_TEST(TrialsTest)

}  // namespace covaria::test

#include "trials_test.moc"
