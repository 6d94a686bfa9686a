#include "core/model/prediction.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class RegimesAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void theKilnsThreeFuelsAreFoundSavedAndPredicted() {
        const simulation::Example example = simulation::findExample("kiln");
        const Table table = example.generate();
        // Only random folds tell the error on rows like those that the model learned from.
        QVariantMap settings = example.model;
        settings["split"] = "random";
        const analyses::AnalysisResult result =
            runOn(analyses::fitAnalysis(), table, example.response, settings, study::Depth::Full);
        const QJsonValue regimes = result.json["regimes"];
        QCOMPARE(regimes["groups"], 3);
        CHECK_NEAR(regimes["effects"][1].toDouble() - regimes["effects"][0].toDouble(), 0.5, 0.05);
        CHECK_NEAR(regimes["effects"][2].toDouble() - regimes["effects"][0].toDouble(), 1.2, 0.05);
        CHECK_NEAR(result.json["coefficients"]["Lime saturation"].toDouble(), 0.1, 0.01);
        QCOMPARE(result.json["coefficients"]["Oxygen"], 0);
        CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Plain).join(u' '),
                       "In regime 3, “Oxygen” is lower");

        const QTemporaryDir folder;
        writeOutput(result, "save", table, folder.filePath("kiln.json"));
        const std::vector<double> predictions =
            model::predictRows(model::loadModel(folder.filePath("kiln.json")), table).columns[0].values;
        double squares = 0;
        for (Index row = 0; row < table.rowCount(); ++row) {
            squares += std::pow(predictions[row] - table.columns[1].values[row], 2) / 900;
        }
        CHECK_NEAR(squares / result.json["validation_mse"].toDouble(), 0.95, 0.15);
        writeOutput(result, "out", table, folder.filePath("kiln.csv"));
        QCOMPARE(tableOf(readFile(folder.filePath("kiln.csv"))).columns.back().levels.size(), 3);

        const QJsonObject compared = runOn(analyses::compareAnalysis(), table, example.response,
                                           {{"methods", "ols,regimes"},
                                            {"models", "complete"},
                                            {"proxies", example.model["proxies"]},
                                            {"groups", 3}})
                                         .json;
        QCOMPARE(compared["results"][0]["method"], "regimes");
    }

    void proxiesMustBeNamedAndFewAreWarnedOf() {
        Table table = simulation::findExample("kiln").generate();
        const auto run = [&](QVariantMap settings) {
            settings.insert({{"method", "regimes"}, {"groups", 2}, {"starts", 2}, {"bootstrap", 0}});
            return runOn(analyses::fitAnalysis(), table, "Free lime", settings);
        };
        CHECK_CONTAINS(errorOf<UsageError>([&] { run({}); }), "--proxies");
        CHECK_CONTAINS(errorOf([&] { run({{"proxies", "Time"}}); }), "“Time” cannot be a proxy");
        table.columns[1].values[4] = missingValue;
        const analyses::AnalysisResult result = run({{"proxies", "Oxygen,Flame"}});
        CHECK_CONTAINS(warningsOf(result), "only 2 proxies");
        QCOMPARE(result.json["regimes"]["assignment"].toArray().size(), 900);
    }

    /// The figures are those of the R package ClusPred 1.1.0.
    void itAgreesWithTheAuthorsPackage() {
        const QString path = sharedFile("simulated/regimes_n500.csv");
        if (path.isEmpty()) {
            QSKIP("The simulated regimes are not beside the checkout.");
        }
        Table table = tableOf(readFile(path));
        const std::vector<double> truth = table.columns[6].values;
        table.columns.erase(table.columns.begin() + 6);
        const QJsonObject json =
            runOn(analyses::fitAnalysis(), table, "y", {{"method", "regimes"}, {"proxies", "x1,x2,x3,x4"}})
                .json;
        CHECK_NEAR(json["coefficients"]["u1"].toDouble(), 1.000, 0.1);
        CHECK_NEAR(json["coefficients"]["u2"].toDouble(), 0.950, 0.1);
        CHECK_NEAR(json["regimes"]["effects"][0].toDouble(), -1.066, 0.1);
        CHECK_NEAR(json["regimes"]["effects"][1].toDouble(), 1.026, 0.1);
        QVERIFY(std::ranges::count_if(firstIndices(500), [&](Index row) {
                    return json["regimes"]["assignment"][row] == truth[row];
                }) >= 475);
    }
};

COVARIA_TEST(RegimesAnalysisTest)

}  // namespace covaria::test

#include "regimes_analysis_test.moc"
