#include "core/simulation/generators.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class CompareTest : public QObject {
    Q_OBJECT

    static QJsonObject compare(const Table& table, QVariantMap settings) {
        settings["models"] = settings.value("models", "complete");
        return runOn(analyses::compareAnalysis(), table, "y", settings).json;
    }

private slots:
    /// Screening, filling, the search and tuning would each flatter a method here, had they seen all the
    /// rows.
    void onWideNoiseNoMethodBeatsTheMean() {
        QMap<QString, double> ratios;
        int claims = 0;
        for (int seed = 0; seed < 3; ++seed) {
            Random random(seed);
            Matrix x = simulation::normalMatrix(40, 300, random);
            x(seed, 5) = missingValue;
            const analyses::AnalysisResult result =
                runOn(analyses::compareAnalysis(),
                      simulation::numberedTable(x, simulation::normalMatrix(40, 1, random)), "y",
                      {{"methods", "all"},
                       {"models", "complete,plugin"},
                       {"screen", 20},
                       {"folds", 4},
                       {"tuning-folds", 4},
                       {"gibbs-iterations", 200},
                       {"max-groups", 2},
                       {"search-starts", 1},
                       {"steps", 20},
                       {"gaps", "gaussian"}});
            QVERIFY(result.json["results"].toArray().size() >= 34);
            claims += findingOf(result).contains("None of these") ? 0 : 1;
            for (const auto& entry : result.json["results"].toArray()) {
                ratios[entry.toObject()["method"].toString()] +=
                    entry.toObject()["mse"].toDouble() / result.json["baseline"]["mse"].toDouble() / 6;
            }
        }
        // Among 300 columns one can follow 40 rows by chance, in every fold alike.
        QVERIFY(claims <= 1);
        for (const auto& [method, ratio] : ratios.asKeyValueRange()) {
            QVERIFY2(ratio > 0.97, qPrintable(method + QString::number(ratio)));
        }
    }

    void theRankingTellsTiesFromLosses() {
        const QJsonObject json = compare(simulatedTable({simulation::StudyDesign::Decaying, 400}),
                                         {{"methods", "tree,ols,ridge"}, {"repeats", 3}});
        QCOMPARE(json["folds"], 15);
        QCOMPARE(json["results"][2]["method"], "tree");
        QVERIFY(json["results"][1]["tied"].toBool() && !json["results"][2]["tied"].toBool() &&
                !json["baseline"]["tied"].toBool());
        QVERIFY(json["results"][0]["seconds"].toDouble() > 0);
    }

    void aValidationFileIsMatchedByName() {
        const QTemporaryDir folder;
        const Table training = tableOf("a,b,y\n0,0,1\n1,0,3\n0,1,4\n1,1,6\n2,1,8\n");
        const QString file =
            writeFile(folder.filePath("next.csv"), "y,extra,b,a\n12,7,2,2\n,7,1,1\n4,8,0,3\n");
        const QJsonObject json = compare(training, {{"methods", "ols"}, {"validation", file}});
        QCOMPARE(json["split"], "file");
        CHECK_NEAR(json["results"][0]["mse"].toDouble(), (1.0 + 9.0) / 2, 1e-9);
        writeFile(file, "y,a\n1,2\n3,4\n");
        CHECK_CONTAINS(errorOf([&] { compare(training, {{"validation", file}}); }), "lacks 1 column");
    }

    void leavingOneOutTakesAFoldPerRow() {
        const Table table = simulatedTable({simulation::StudyDesign::Decaying, 30});
        const QJsonObject json = compare(table, {{"methods", "ols"}, {"split", "loo"}});
        const Eigen::Map<const Eigen::ArrayXd> y(table.columns.back().values.data(), 30);
        QCOMPARE(json["folds"], 30);
        CHECK_NEAR(json["baseline"]["mse"].toDouble(), ((y - y.mean()) * 30 / 29).square().mean(), 1e-9);
    }

    void aMethodThatFailsLeavesTheRestToGoOn() {
        const Table table = simulatedTable({simulation::StudyDesign::Decaying});
        const QJsonObject json =
            compare(table, {{"methods", "clustering-lasso,ols"}, {"matrix", "absent.csv"}});
        QCOMPARE(json["results"].toArray().size(), 1);
        QCOMPARE(json["failures"][0]["method"], "clustering-lasso");
        CHECK_CONTAINS(errorOf([&] { compare(table, {{"methods", "lasso"}, {"time-limit", 0}}); }),
                       "Lasso was left out. It would take too long");
    }

    void theMeanRanksNoRow() {
        Random random(5);
        const Matrix x = simulation::normalMatrix(80, 3, random);
        const analyses::AnalysisResult result =
            runOn(analyses::compareAnalysis(),
                  simulation::numberedTable(x.leftCols(2), (x.col(2).array() > 0.5).cast<double>()), "y",
                  {{"methods", QStringList{"ols"}}, {"models", QStringList{"complete"}}});
        QCOMPARE(result.json["baseline"]["auc"], 0.5);
    }

    void aGainInOneFoldAloneLeavesTheMeanTied() {
        Random random(6);
        Matrix x = simulation::normalMatrix(80, 1, random);
        x.topRows(16) *= 30;
        const analyses::AnalysisResult result = runOn(
            analyses::compareAnalysis(),
            simulation::numberedTable(x, simulation::noisyResponse(x, Vector::Ones(1), 0.1, random)), "y",
            {{"methods", QStringList{"ols"}}, {"models", QStringList{"complete"}}, {"split", "blocked"}});
        CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Plain).join(u' '),
                       "tied with it: Guessing the mean");
    }
};

COVARIA_TEST(CompareTest)

}  // namespace covaria::test

#include "compare_test.moc"
