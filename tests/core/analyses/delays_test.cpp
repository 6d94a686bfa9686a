#include "core/base/folds.h"
#include "core/base/parallel.h"
#include "core/simulation/generators.h"
#include "core/study/resampling.h"
#include "tests/support/fixtures.h"
#include "tests/support/plant_logs.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class DelaysTest : public QObject {
    Q_OBJECT

    /// y is 50 + 2 x1 an hour earlier - x2, with noise that drifts. A row comes every ten minutes.
    static Table ovenLog(Index rows = 900, std::uint64_t seed = 1) {
        Random random(seed);
        const Matrix x = slowColumns(rows, 4, 0.8, random);
        const Vector y = 2 * later(x.col(0), 6) - x.col(1) + 0.3 * slowColumns(rows, 1, 0.7, random);
        return stamped(simulation::numberedTable(x, y.array() + 50));
    }

    static QJsonObject driverOf(const analyses::AnalysisResult& result, const QString& column) {
        for (const auto& driver : result.json["drivers"].toArray()) {
            if (driver.toObject()["column"] == column) {
                return driver.toObject();
            }
        }
        return {};
    }

    static analyses::AnalysisResult use(const analyses::Analysis& analysis,
                                        const analyses::AnalysisResult& fitted, const Table& table,
                                        const QVariantMap& settings = {}) {
        return analysis.run(
            {.table = table, .settings = Settings(analysis.options, settings), .model = fitted.model});
    }

    analyses::AnalysisResult analysed_;

private slots:
    void initTestCase() { analysed_ = runOn(analyses::automaticAnalysis(), ovenLog(), "y"); }

    void analyseSaysWhenEachDriverActs() {
        const QString text = analysed_.document.texts(Paragraph::Tone::Plain).join(u' ');
        CHECK_CONTAINS(text, "The effect comes with a delay of about 1 h.");
        CHECK_CONTAINS(text, "“y” rises about 1 h after “x1” rises. “x2” acts without a delay.");
        QCOMPARE(driverOf(analysed_, "x1")["delay"], 6);
        QCOMPARE(driverOf(analysed_, "x1")["delay_seconds"], 3600);
        QCOMPARE(driverOf(analysed_, "x2")["delay"], 0);
        QCOMPARE(analysed_.json.value("recommended")["delays"], true);
        CHECK_NEAR(analysed_.json.value("coefficients")["x1 [t-6]"].toDouble(), 2, 0.1);
        QVERIFY(analysed_.json["validation_mse"].toDouble() < 0.15);
        const std::vector<double> y = ovenLog().columns[ovenLog().indexOf("y")].values;
        const Eigen::Map<const Vector> values(y.data(), 900);
        CHECK_NEAR(analysed_.json.value("last_value")["mse"].toDouble(),
                   (values.tail(899) - values.head(899)).cwiseAbs2().mean(), 1e-9);
    }

    void theResultOwesNothingToTheThreadsOrTheOrderOfTheFile() {
        Indices rows = firstIndices(900);
        std::ranges::reverse(rows);
        withThreads(1, [&] {
            const analyses::AnalysisResult reversed =
                runOn(analyses::automaticAnalysis(), ovenLog().withRows(rows), "y");
            QCOMPARE(driverOf(reversed, "x1")["delay"], 6);
            CHECK_NEAR(reversed.json["validation_mse"].toDouble(),
                       analysed_.json["validation_mse"].toDouble(), 1e-9);
        });
    }

    void lostRowsDoNotShortenTheDelay() {
        Indices rows = firstIndices(900);
        Random random(2);
        std::erase_if(rows, [&](Index) { return random.uniform() < 0.25; });
        const analyses::AnalysisResult result =
            runOn(analyses::automaticAnalysis(), ovenLog().withRows(rows), "y", {{"folds", 2}});
        QCOMPARE(driverOf(result, "x1")["delay"], 6);
    }

    void theLongestDelayIsInRowsOrInTime() {
        const auto fitted = [](const QString& longest, const Table& table = ovenLog()) {
            return runOn(analyses::fitAnalysis(), table, "y", {{"max-delay", longest}});
        };
        QCOMPARE(fitted("2h").json["max_delay"], 12);
        QCOMPARE(fitted("45 min").json["max_delay"], 4);
        QCOMPARE(fitted("7").json["max_delay"], 7);
        QCOMPARE(fitted("0").json["coefficients"],
                 runOn(analyses::fitAnalysis(), ovenLog(), "y").json["coefficients"]);
        CHECK_CONTAINS(warningsOf(fitted("30d")), "too few rows for the longest delay");
        CHECK_CONTAINS(warningsOf(fitted("20s")), "shorter than the sampling interval of 10 min");
        CHECK_CONTAINS(errorOf<UsageError>([&] { fitted("soon"); }), "cannot be “soon”");
        Table unstamped = ovenLog();
        std::erase_if(unstamped.columns, [](const Column& column) { return column.name == "Time"; });
        CHECK_CONTAINS(errorOf<UsageError>([&] { fitted("2h", unstamped); }), "no time stamps");
    }

    void trialsAreNotSearched() {
        QCOMPARE(runOn(analyses::automaticAnalysis(), ovenLog(200), "y", {{"independent-rows", true}})
                     .json["max_delay"],
                 0);
        Random random(3);
        Matrix x = slowColumns(240, 3, 0, random);
        for (Index row = 0; row < x.rows(); ++row) {
            x.row(row).head(2) = x.row(row / 6 * 6).head(2);
        }
        const Table recipes =
            simulation::numberedTable(x, x.rowwise().sum() + slowColumns(240, 1, 0, random));
        QCOMPARE(runOn(analyses::automaticAnalysis(), recipes, "y", {{"folds", 2}}).json["max_delay"], 0);
    }

    void aFoldNeitherChoosesItsTermsNorLearnsNearItself() {
        const auto choose = [](const Table& table) {
            const study::AnalysisRequest request{
                table,
                {table.indexOf("y")},
                Settings(analyses::fitAnalysis().options, {{"max-delay", "20"}})};
            const study::Resampling folds = study::planFolds(
                study::prepareData(request, study::Markers::Explain, RunContext()), {}, RunContext());
            return std::pair(folds.split, mapped<QList>(folds.offered(study::Past::Windows, 2), [&](Index j) {
                                 return folds.data.design.terms.column(j).name;
                             }));
        };
        const auto [split, names] = choose(ovenLog());
        QVERIFY(names.contains("x1 [t-6]"));
        // A block is predicted from one side alone: the earlier one, unless that is the shorter.
        QCOMPARE(split.embargoes[2], indicesBetween(split.folds[2].front(), split.folds[4].back() + 1));
        QCOMPARE(split.embargoes[1], firstIndices(split.folds[1].back() + 1));
        Table spoilt = ovenLog();
        for (const Index row : split.folds[2]) {
            spoilt.columns[spoilt.indexOf("y")].values[row] =
                50 + 4 * spoilt.columns[spoilt.indexOf("x3")].values[row - 17];
        }
        QCOMPARE(choose(spoilt).second, names);
    }

    void thePapersMethodsTakeTheDelayedColumns() {
        const Table table = ovenLog(500);
        for (const QString method : {"clere", "clustering-lasso", "tree"}) {
            const analyses::AnalysisResult result =
                runOn(analyses::fitAnalysis(), table, "y",
                      {{"method", method}, {"model", "plugin"}, {"max-delay", "8"}}, study::Depth::Validated);
            QVERIFY2(result.json["validation_mse"].toDouble() < (method == "tree" ? 1.5 : 0.3),
                     qPrintable(method));
            QVERIFY(!result.json.contains("formula"));
        }
    }

    void aPredictionNeverReadsALaterRowOrTheResponse() {
        Table table = ovenLog(300, 2);
        const std::vector<double> whole = model::predictRows(*analysed_.model, table).columns[0].values;
        std::erase_if(table.columns, [](const Column& column) { return column.name == "y"; });
        const std::vector<double> early =
            model::predictRows(*analysed_.model, table.withRows(firstIndices(150))).columns[0].values;
        QVERIFY(std::equal(early.begin(), early.end(), whole.begin()));
        QVERIFY(coverageOf(*analysed_.model, ovenLog(900, 2)) > 0.93);
    }

    void rowsAfterABreakAreFlaggedAndTheirIntervalsHold() {
        Indices rows = firstIndices(3000);
        std::erase_if(rows, [](Index row) { return row % 20 >= 4; });
        const Table broken = ovenLog(3000, 3).withRows(rows);
        const analyses::AnalysisResult result = use(analyses::predictAnalysis(), analysed_, broken);
        QCOMPARE(result.json["short_history"], 600);
        CHECK_CONTAINS(warningsOf(result), "600 rows lack");
        QVERIFY(coverageOf(*analysed_.model, broken) > 0.9);
        QCOMPARE(model::predictRows(*analysed_.model, broken.withRows({5})).rowCount(), 1);
    }

    void rowsWithoutAResponseKeepTheirHistory() {
        Table table = ovenLog(300, 2);
        const double expected = model::predictRows(*analysed_.model, table).columns[0].values[250];
        table.columns[table.indexOf("y")].values[250] = missingValue;
        const QJsonObject json =
            use(analyses::predictAnalysis(), analysed_, table, {{"rows", "unknown"}}).json;
        QCOMPARE(json["rows"], 1);
        CHECK_NEAR(json["explained"]["prediction"].toDouble(), expected, 1e-9);
    }

    void anotherStepOrNoStampsIsPointedOut() {
        Table table = ovenLog(300, 2).withRows(spreadRows(300, 150));
        CHECK_CONTAINS(warningsOf(use(analyses::predictAnalysis(), analysed_, table)),
                       "a row every 20 min, but the model was fitted to a row every 10 min");
        std::erase_if(table.columns, [](const Column& column) { return column.name == "Time"; });
        CHECK_CONTAINS(warningsOf(use(analyses::predictAnalysis(), analysed_, table)),
                       "no time stamps in “Time”");
    }

    void anErrorThatGrowsIsPointedOut() {
        Table table = ovenLog(600, 2);
        QVERIFY(!warningsOf(use(analyses::predictAnalysis(), analysed_, table)).contains("grows with time"));
        for (Index row = 400; row < 600; ++row) {
            table.columns[table.indexOf("y")].values[row] += static_cast<double>(row - 400) / 100;
        }
        CHECK_CONTAINS(warningsOf(use(analyses::predictAnalysis(), analysed_, table)), "grows with time");
    }

    void whatIfTellsWhereAndWhenTheResponseSettles() {
        const auto scenario = [&](const char* line) {
            return use(analyses::whatIfAnalysis(), analysed_, Table(), {{"set", QStringList(line)}}).json;
        };
        CHECK_NEAR(scenario("x1 = 1")["prediction"].toDouble() - scenario("x1 = 0")["prediction"].toDouble(),
                   2, 0.1);
        QCOMPARE(scenario("x1 = 1")["settles_after"], 6);
        QCOMPARE(scenario("x2 = 1")["settles_after"], 0);
    }

    void realRowsAreLikeAScenarioInWhatTheirResponseFelt() {
        const Table table = ovenLog();
        const QTemporaryDir folder;
        model::saveModel(*analysed_.model, folder.filePath("m.json"));
        const analyses::AnalysisResult loaded{
            .model = std::make_shared<const model::SavedModel>(model::loadModel(folder.filePath("m.json")))};
        const analyses::AnalysisResult result =
            use(analyses::whatIfAnalysis(), loaded, table, {{"set", QStringList{"x1 = 1.5", "x2 = 0"}}});
        const QJsonArray rows = result.json["similar_rows"].toArray();
        QCOMPARE(rows.size(), 5);
        for (const auto& entry : rows) {
            const QJsonObject row = entry.toObject();
            const Index place =
                std::ranges::find(table.sourceRows, row["row"].toInt()) - table.sourceRows.begin();
            CHECK_NEAR(row["values"]["x1"].toDouble(), table.columns[table.indexOf("x1")].values[place - 6],
                       0.1);
            CHECK_NEAR(row["response"].toDouble(), 53, 1.5);
        }
        QCOMPARE(warningsOf(result), "");
    }

    void aSavedModelKeepsItsDelaysAndADamagedOneIsRefused() {
        const QTemporaryDir folder;
        model::saveModel(*analysed_.model, folder.filePath("m.json"));
        QJsonObject json = QJsonDocument::fromJson(readFile(folder.filePath("m.json"))).object();
        QCOMPARE(json["version"], 5);  // An earlier release would pass over its bounds.
        QCOMPARE(
            model::predictRows(model::loadModel(folder.filePath("m.json")), ovenLog(100)).columns[2].values,
            model::predictRows(*analysed_.model, ovenLog(100)).columns[2].values);
        QJsonObject past = json["past"].toObject();
        past["terms"] = QJsonArray{QJsonObject{{"source", 99}, {"from", 1}, {"to", 1}}};
        json["past"] = past;
        CHECK_CONTAINS(errorOf([&] { model::readModel({json, "m.json"}); }), "source");
    }

    void theGasFurnaceAgreesWithBoxAndJenkins() {
        const QString path = sharedFile("industrial/gas_furnace.csv");
        if (path.isEmpty()) {
            QSKIP("The public data is absent.");
        }
        const QJsonObject gas =
            driverOf(runOn(analyses::automaticAnalysis(), tableOf(readFile(path)), "CO2"), "InputGasRate");
        QCOMPARE(gas["delay_interval"][0], 3);
        // Their transfer function, (-0.53 - 0.37 B - 0.51 B²) B³ / (1 - 0.57 B), begins with these weights.
        const std::array weights{0.0, 0.0, 0.0, -0.53, -0.67, -0.89, -0.51, -0.29};
        for (int delay = 0; delay < std::ssize(weights); ++delay) {
            QCOMPARE(gas["course"][delay]["to"], delay);
            CHECK_NEAR(gas["course"][delay]["effect"].toDouble() / 1.07, weights[delay], 0.17);
        }
    }
};

COVARIA_TEST(DelaysTest)

}  // namespace covaria::test

#include "delays_test.moc"
