#include "core/model/prediction.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace covaria::test {

class PublishedTest : public QObject {
    Q_OBJECT

    static QVariantMap papersCall(bool sparse) {
        return {{"method", "clere"}, {"starts", 5}, {"iterations", 2000},   {"burn-in", 1000}, {"sweeps", 10},
                {"samples", 1000},   {"thin", 5},   {"standardize", false}, {"sparse", sparse}};
    }

private slots:
    void initTestCase() {
        if (sharedFile("real").isEmpty()) {
            QSKIP("The papers' data sets are not beside the checkout.");
        }
    }

    void prostate() {
        const QByteArrayList lines = readFile(sharedFile("real/prostate.csv")).trimmed().split('\n');
        const analyses::AnalysisResult result =
            runOn(analyses::fitAnalysis(), tableOf(lines.first(78).join('\n')), "lpsa", papersCall(true),
                  study::Depth::Validated);
        const QJsonObject clere = result.json["clere"].toObject();
        QCOMPARE(clere["groups"], 2);
        CHECK_NEAR(clere["b"][1].toDouble(), 0.4722, 0.02);
        CHECK_NEAR(clere["log_likelihood"].toDouble(), -78.31, 0.3);

        const Table rest = tableOf((lines.first(1) + lines.last(20)).join('\n'));
        const QTemporaryDir folder;
        const Table predicted = model::predictRows(
            model::loadModel(writeOutput(result, "save", rest, folder.filePath("model")).first()), rest);
        double squares = 0;
        for (Index row = 0; row < 20; ++row) {
            squares += std::pow(predicted.columns[0].values[row] - rest.columns.back().values[row], 2);
        }
        CHECK_NEAR(squares / 20, 1.543, 0.05);
    }

    void eyedata() {
        const Table table = tableOf(readFile(sharedFile("real/eyedata.csv")));
        const QJsonObject clere =
            runOn(analyses::fitAnalysis(), table, "trim32", papersCall(false)).json["clere"].toObject();
        QCOMPARE(clere["groups"], 1);
        // The published 120.5 is short of the maximum, which a dense optimisation puts at 120.67.
        CHECK_NEAR(clere["log_likelihood"].toDouble(), 120.67, 0.01);
        CHECK_NEAR(clere["sigma2"].toDouble(), 0.004478, 1e-5);
    }

    void redundantColumnsAreFound() {
        for (const QString set : {"n100_d40", "n400_d40", "n400_d40_strong", "n100_d145", "n3000_d205"}) {
            const QJsonObject truth =
                QJsonDocument::fromJson(readFile(sharedFile("simulated/subreg_" + set + ".truth.json")))
                    .object();
            const Table table = tableOf(readFile(sharedFile("simulated/subreg_" + set + ".csv")));
            double right = 0;
            for (const auto& found :
                 runOn(analyses::structureAnalysis(), table, "y").json["subregressions"].toArray()) {
                right += truth.contains(found.toObject()["response"].toString()) ? 1 : 0;
            }
            QVERIFY2(right >= 0.95 * static_cast<double>(truth.size()), qPrintable(set));
        }
    }
};

COVARIA_TEST(PublishedTest)

}  // namespace covaria::test

#include "published_test.moc"
