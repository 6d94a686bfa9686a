#include "core/base/random.h"
#include "core/simulation/examples.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class AnalysisTest : public QObject {
    Q_OBJECT

    static Table series(const std::function<double(Index, Random&)>& response) {
        Random random(1);
        QByteArray csv = "batch,x,y\n";
        for (Index row = 0; row < 120; ++row) {
            const double x = random.normal();
            csv += 'b' + QByteArray::number(row / 30) + ',' + QByteArray::number(x) + ',' +
                   QByteArray::number(response(row, random)) + '\n';
        }
        return tableOf(csv);
    }

private slots:
    void corRegNamesThePlantedCauses() {
        const analyses::AnalysisResult result =
            runOn(analyses::fitAnalysis(), simulation::findExample("steel").generate(), "Scale defects",
                  {{"model", "marginal"}});
        const QJsonObject coefficients = result.json["coefficients"].toObject();
        CHECK_NEAR(coefficients["Soak temperature"].toDouble(), 0.05, 0.005);
        CHECK_NEAR(coefficients["Descaler pressure"].toDouble(), -0.055, 0.006);
        CHECK_NEAR(coefficients["Silicon"].toDouble(), 9, 1);
        CHECK_NEAR(coefficients["Roll wear"].toDouble(), 0.024, 0.004);
        QCOMPARE(coefficients["Discharge temperature"], 0);
        QCOMPARE(coefficients["Work roll diameter"], 0);
        CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Finding).first(),
                       "falls with higher “Descaler pressure”");
        CHECK_CONTAINS(warningsOf(result), "filled");
    }

    void clereFindsTheWideExamplesGroups() {
        const QJsonObject clere = runOn(analyses::fitAnalysis(), simulation::findExample("wide").generate(),
                                        "Etch depth", {{"method", "clere"}, {"standardize", false}})
                                      .json["clere"]
                                      .toObject();
        QCOMPARE(clere["groups"], 3);
        CHECK_NEAR(clere["b"][0].toDouble(), -3, 0.15);
        CHECK_NEAR(clere["b"][2].toDouble(), 2, 0.15);
        CHECK_NEAR(clere["pi"][2].toDouble(), 12.0 / 150, 0.005);
    }

    void rowsThatResembleTheirNeighboursAreSplitInBlocks() {
        const Table drifting = series(
            [](Index row, Random& r) { return r.normal(std::sin(static_cast<double>(row) / 9), 0.2); });
        QCOMPARE(runOn(analyses::compareAnalysis(), drifting, "y").json["split"], "blocked");
        CHECK_CONTAINS(warningsOf(runOn(analyses::compareAnalysis(), drifting, "y", {{"split", "random"}})),
                       "look better than it is");
        QCOMPARE(runOn(analyses::compareAnalysis(), drifting, "y", {{"group", "batch"}}).json["folds"], 4);
        const Table sorted = series([](Index row, Random&) { return std::sqrt(static_cast<double>(row)); });
        QCOMPARE(runOn(analyses::compareAnalysis(), sorted, "y").json["split"], "random");
    }

    void noiseIsCalledUnpredictable() {
        const Table noise = series([](Index, Random& r) { return r.normal(); });
        CHECK_CONTAINS(
            runOn(analyses::compareAnalysis(), noise, "y").document.texts(Paragraph::Tone::Finding).first(),
            "None of these models");
        CHECK_CONTAINS(warningsOf(runOn(analyses::fitAnalysis(), noise, "y", {}, study::Depth::Validated)),
                       "no better than the mean");
    }

    void wrongSettingsSayWhatIsAllowed() {
        const Table table = series([](Index, Random& r) { return r.normal(); });
        const auto usage = [&](const QVariantMap& settings) {
            return errorOf<UsageError>([&] { runOn(analyses::fitAnalysis(), table, "y", settings); });
        };
        CHECK_CONTAINS(usage({{"folds", 1}}), "from 2 to");
        CHECK_CONTAINS(usage({{"method", "magic"}}), "lasso");
        CHECK_CONTAINS(usage({{"split", "group"}}), "--group");
        CHECK_CONTAINS(usage({{"method", "clere"}, {"iterations", 10}, {"burn-in", 10}}), "shorter than");
        CHECK_CONTAINS(errorOf([&] {
                           runOn(analyses::fitAnalysis(), table, "y", {{"method", "clere"}, {"groups", 9}});
                       }),
                       "9 groups are more than");
    }
};

COVARIA_TEST(AnalysisTest)

}  // namespace covaria::test

#include "analysis_test.moc"
