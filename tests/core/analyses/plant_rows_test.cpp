#include "core/base/folds.h"
#include "core/simulation/generators.h"
#include "tests/support/fixtures.h"
#include "tests/support/plant_logs.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class PlantRowsTest : public QObject {
    Q_OBJECT

    static QStringList columnsIn(const QJsonValue& list) {
        QStringList names;
        for (const auto& entry : list.toArray()) {
            names << entry.toObject()["column"].toString();
        }
        names.sort();
        return names;
    }

    static Index linksOf(const analyses::AnalysisResult& result) {
        Index links = 0;
        for (const auto& equation : result.json["subregressions"].toArray()) {
            links += equation.toObject()["coefficients"].toObject().size();
        }
        return links;
    }

    static double leastOf(const model::SavedModel& model, const Table& table) {
        return std::ranges::min(model::predictRows(model, table).columns[1].values);
    }

private slots:
    void thePaperMachineGivesUpItsCauses() {
        const Table table = simulation::findExample("plant").generate();
        const analyses::AnalysisResult result = runOn(analyses::automaticAnalysis(), table, "Moisture");
        QCOMPARE(columnsIn(result.json["drivers"]),
                 QStringList({"Machine speed", "Press load", "Steam pressure"}));
        CHECK_NEAR(result.json["drivers"][2]["threshold"].toDouble(), 80, 0.7);
        QCOMPARE(result.json["set_aside"][0]["rows"].toArray().size(), 48);
        QCOMPARE(result.json["set_aside"][1]["rows"], QJsonArray{813});
        QCOMPARE(result.json["rows"], 3024 - 49);
        QCOMPARE(result.json["split"], "blocked");
        CHECK_CONTAINS(findingOf(result), "49 of the 3,024 rows were set aside");
        CHECK_CONTAINS(result.json["findings"].toVariant().toStringList().join(u' '), "the lots are too few");

        const analyses::AnalysisResult whole =
            runOn(analyses::automaticAnalysis(), table, "Moisture", {{"all-rows", true}});
        QCOMPARE(whole.json["rows"], 3024);
        QVERIFY(whole.json["set_aside"].toArray().isEmpty());
        CHECK_CONTAINS(warningsOf(whole), "many columns near zero");
    }

    void otherPagesKeepEveryRowAndSaySo() {
        const Table table = simulation::findExample("plant").generate();
        for (const analyses::Analysis& analysis :
             {analyses::fitAnalysis(), analyses::compareAnalysis(), analyses::structureAnalysis()}) {
            CHECK_CONTAINS(warningsOf(runOn(analysis, table, "Moisture")), "1701–1748");
            QCOMPARE(
                runOn(analysis, table, "Moisture", {{"all-rows", false}}).json["set_aside"].toArray().size(),
                2);
        }
    }

    void theOrderOfAStampedFileChangesNothing() {
        const Table table = simulation::findExample("plant").generate();
        Random random(1);
        const analyses::AnalysisResult inOrder = runOn(analyses::automaticAnalysis(), table, "Moisture");
        const analyses::AnalysisResult shuffled =
            runOn(analyses::automaticAnalysis(), table.withRows(random.permutation(3024)), "Moisture");
        CHECK_NEAR(shuffled.json["validation_mse"].toDouble(), inOrder.json["validation_mse"].toDouble(),
                   1e-9);
        QCOMPARE(columnsIn(shuffled.json["drivers"]), columnsIn(inOrder.json["drivers"]));
    }

    void foldsKeepLotsTogether() {
        Random random(2);
        const Indices lots = scatteredLots(500, 15, random);
        const Matrix ofLots = simulation::normalMatrix(15, 13, random)(lots, Eigen::indexing::all);
        const Table table = simulation::numberedTable(
            ofLots.leftCols(12), ofLots.col(12) + 0.3 * simulation::normalMatrix(500, 1, random));
        const analyses::AnalysisResult guessed = runOn(analyses::automaticAnalysis(), table, "y");
        QCOMPARE(guessed.json["split"], "group");
        QCOMPARE(guessed.json["predictable"], false);
        QCOMPARE(columnsIn(guessed.json["drivers"]), QStringList());
        QCOMPARE(runOn(analyses::compareAnalysis(), table, "y").json["split"], "group");
        const analyses::AnalysisResult overruled =
            runOn(analyses::automaticAnalysis(), table, "y", {{"independent-rows", true}});
        QVERIFY(overruled.json["split"] == "random" && overruled.json["predictable"].toBool());
    }

    void blocksEndWhereALotDoes() {
        const Folds folds = foldsFor(100, 3, {true, blockLabels(100, 10)}, Random(1));
        QCOMPARE(Indices({folds[0].back(), folds[1].back(), folds[2].back()}), Indices({39, 69, 99}));
    }

    void slowColumnsInventNoSubRegression() {
        Random random(3);
        Matrix x = slowColumns(2000, 12, 0.99, random);
        QCOMPARE(linksOf(runOn(analyses::structureAnalysis(), simulation::numberedTable(x, x.col(0)), "y")),
                 0);
        QVERIFY(linksOf(runOn(analyses::structureAnalysis(), simulation::numberedTable(x, x.col(0)), "y",
                              {{"independent-rows", true}})) > 10);
        x.col(10) = x.col(0) - x.col(1) + 0.5 * x.col(10);
        x.col(11) = x.col(2) + x.col(3) + x.col(4) + 0.01 * x.col(5);
        QCOMPARE(linksOf(runOn(analyses::structureAnalysis(), simulation::numberedTable(x, x.col(0)), "y")),
                 6);
    }

    void columnsOfFewLotsInventNoSubRegression() {
        Random random(4);
        const Matrix x =
            simulation::normalMatrix(20, 8, random)(scatteredLots(800, 20, random), Eigen::indexing::all);
        QCOMPARE(linksOf(runOn(analyses::structureAnalysis(),
                               simulation::numberedTable(x, simulation::normalMatrix(800, 1, random)), "y")),
                 0);
    }

    void independentRowsGiveTheThesisStructure() {
        const Table table = simulatedTable({simulation::StudyDesign::Running, 200});
        QCOMPARE(runOn(analyses::structureAnalysis(), table, "y").json["bic"],
                 runOn(analyses::structureAnalysis(), table, "y", {{"independent-rows", true}}).json["bic"]);
    }

    void aCountHasItsOwnLikelihoodAndIsNeverNegative() {
        Random random(5);
        const Matrix x = simulation::normalMatrix(2400, 4, random);
        const Table table = simulation::numberedTable(x, x.col(0).unaryExpr([&](double value) {
            return static_cast<double>(random.poisson(std::exp(0.8 * value)));
        }));
        const analyses::AnalysisResult result =
            runOn(analyses::automaticAnalysis(), table.withRows(firstIndices(600)), "y");
        QCOMPARE(result.json["link"], "log");
        CHECK_NEAR(result.json["coefficients"]["x1"].toDouble(), 0.8, 0.08);
        const model::SavedModel model = model::readModel({model::modelJson(*result.model), "m.json"});
        QCOMPARE(leastOf(model, table), 0);
        CHECK_NEAR(coverageOf(model, table), 0.95, 0.025);
    }

    void aResponseThatIsNeverNegativeIsNotPredictedSo() {
        Random random(6);
        const Matrix x = simulation::normalMatrix(300, 2, random);
        const Table table = simulation::numberedTable(
            x, (x.col(0) + 0.2 * simulation::normalMatrix(300, 1, random)).cwiseMax(0));
        const analyses::AnalysisResult result =
            runOn(analyses::fitAnalysis(), table, "y", {{"method", "ols"}}, study::Depth::Validated);
        const model::SavedModel model = model::readModel({model::modelJson(*result.model), "m.json"});
        QCOMPARE(std::ranges::min(model::predictRows(model, table).columns[0].values), 0);
        QCOMPARE(leastOf(model, table), 0);
        QVERIFY(result.json["formula"].toString().startsWith("=MAX(0,"));
    }

    void aRareDefectIsToldInRates() {
        Random random(7);
        const Matrix x = simulation::normalMatrix(1000, 3, random);
        const Table table = simulation::numberedTable(x, (x.col(0).array() > 1.8).cast<double>());
        CHECK_CONTAINS(
            runOn(analyses::automaticAnalysis(), table, "y").brief.texts(Paragraph::Tone::Plain).join(u' '),
            "riskiest contain 100% of those cases");
    }

    void aStopIsNotFilled() {
        Random random(8);
        const Matrix x = slowColumns(300, 6, 0.8, random);
        Table table = stamped(simulation::numberedTable(x, x.col(0)));
        for (Column& column : std::span(table.columns).first(6)) {
            std::fill_n(column.values.begin() + 100, 20, missingValue);
        }
        table.columns[1].values[7] = missingValue;
        const QTemporaryDir folder;
        const auto gapsLeft = [&](const QVariantMap& settings) {
            writeOutput(runOn(analyses::imputeAnalysis(), table, "y", settings), "out", table,
                        folder.filePath("a.csv"));
            return tableOf(readFile(folder.filePath("a.csv"))).missingCount();
        };
        QCOMPARE(gapsLeft({}), 120);
        QCOMPARE(gapsLeft({{"all-rows", true}}), 0);
    }
};

COVARIA_TEST(PlantRowsTest)

}  // namespace covaria::test

#include "plant_rows_test.moc"
