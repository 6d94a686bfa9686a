#include "core/base/folds.h"
#include "core/model/prediction.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class AutomaticTest : public QObject {
    Q_OBJECT

    static Table noise(Index rows, Index columns, std::uint64_t seed) {
        Random random(seed);
        const Matrix x = simulation::normalMatrix(rows, columns, random);
        return simulation::numberedTable(x, simulation::normalMatrix(rows, 1, random));
    }

    static QStringList driversOf(const analyses::AnalysisResult& result) {
        QStringList names;
        for (const auto& driver : result.json["drivers"].toArray()) {
            names << (driver.toObject()["effect"].toDouble() > 0 ? u'+' : u'-') +
                         driver.toObject()["column"].toString();
        }
        names.sort();
        return names;
    }

    static QString findingsOf(const analyses::AnalysisResult& result) {
        return result.json["findings"].toVariant().toStringList().join(u'\n');
    }

private slots:
    void namesThePlantedCausesOfTheSteelLine() {
        const Table table = simulation::findExample("steel").generate();
        const analyses::Analysis analysis = analyses::automaticAnalysis();
        Index previews = 0;
        const analyses::AnalysisResult result =
            analysis.run({table, Roles{table.indexOf("Scale defects")}, Settings(analysis.options),
                          study::Depth::Full, [&](const Document&) { ++previews; }});
        QCOMPARE(driversOf(result),
                 QStringList({"+Roll wear", "+Silicon", "+Soak temperature", "-Descaler pressure"}));
        CHECK_CONTAINS(findingsOf(result), "stand-in");
        CHECK_CONTAINS(findingsOf(result), "Association is not cause");
        QCOMPARE(previews, 1);
    }

    void onNoiseNothingPredicts() {
        for (const auto& [rows, columns] : {std::pair(30, 5), {60, 150}, {200, 20}, {500, 40}}) {
            const analyses::AnalysisResult result =
                runOn(analyses::automaticAnalysis(), noise(rows, columns, rows), "y");
            CHECK_CONTAINS(findingsOf(result), "Nothing here predicts");
            QVERIFY(!findingOf(result).contains("--independent-rows"));
            QCOMPARE(driversOf(result), QStringList());
        }
    }

    /// Each kind of trial uses an ingredient of its own, so none can be predicted from the others.
    void trialsListedByKindGetAWayToTheirPredictions() {
        constexpr Index kinds = 20;
        constexpr Index trials = 15;
        Random random(2);
        Matrix x = Matrix::Zero(kinds * trials, kinds);
        for (Index row = 0; row < x.rows(); ++row) {
            x(row, row / trials) = random.uniform(2, 3);
        }
        const Table table =
            simulation::numberedTable(x, x * simulation::normalMatrix(kinds, 1, random) +
                                             0.2 * simulation::normalMatrix(x.rows(), 1, random));
        const QString inOrder = findingsOf(runOn(analyses::automaticAnalysis(), table, "y"));
        CHECK_CONTAINS(inOrder, "Nothing here predicts");
        CHECK_CONTAINS(inOrder, "--independent-rows");
        CHECK_CONTAINS(
            findingsOf(runOn(analyses::automaticAnalysis(), table, "y", {{"independent-rows", true}})),
            "can be predicted well");
    }

    void intervalsCoverNewRows() {
        for (const simulation::StudyDesign design :
             {simulation::StudyDesign::Running, simulation::StudyDesign::Decaying,
              simulation::StudyDesign::Grouped}) {
            double inside = 0;
            for (std::uint64_t seed = 1; seed <= 4; ++seed) {
                Random random(seed);
                const simulation::Simulated data = simulation::simulate({design, 200}, 1000, random);
                const Table table = simulation::numberedTable(data.x, data.y);
                const analyses::AnalysisResult result =
                    runOn(analyses::automaticAnalysis(), table.withRows(firstIndices(200)), "y");
                inside += coverageOf(*result.model, table.withRows(indicesOutside(firstIndices(200), 1200)));
            }
            CHECK_NEAR(inside / 4, 0.95, 0.03);
        }
    }

    void findsAnOptimumAndAnInteractionThatNoLineShows() {
        Table table = noise(600, 12, 3);
        for (Index row = 0; row < 600; ++row) {
            const auto x = [&](Index j) { return table.columns[j].values[row]; };
            table.columns.back().values[row] = 0.3 * x(12) + 3 * std::abs(x(0)) + x(1) + x(2) + x(1) * x(2);
        }
        const analyses::AnalysisResult result = runOn(analyses::automaticAnalysis(), table, "y");
        // The surface's knots miss the kink, so others still have something to add to it.
        QCOMPARE(result.json["recommended"]["method"], "average");
        QVERIFY(mapped<QList>(result.json["average"]["members"].toArray(), [](const auto& one) {
                    return one.toObject()["method"].toString();
                }).contains("surface"));
        QVERIFY(result.json["validation_mse"].toDouble(infinity) < 0.3);
        QCOMPARE(driversOf(result).size(), 3);
        CHECK_CONTAINS(findingsOf(result), "“x1” can raise or lower it");
    }

    void warnsOfACopyOfTheResponseAnOutlierDriftAndFewRows() {
        Table table = noise(120, 3, 4);
        std::vector<double>& y = table.columns.back().values;
        for (Index row = 0; row < 120; ++row) {
            y[row] = 0.1 * y[row] + static_cast<double>(row) / 10;
            table.columns[1].values[row] = y[row] + 0.1 * table.columns[1].values[row];
        }
        y[50] += 2;
        const QString findings = findingsOf(runOn(analyses::automaticAnalysis(), table, "y"));
        CHECK_CONTAINS(findings, "almost identical to the response");
        CHECK_CONTAINS(findings, "drifts over time");
        CHECK_CONTAINS(findings, ' ' + QString::number(table.sourceRows[50]));
        CHECK_CONTAINS(findingsOf(runOn(analyses::automaticAnalysis(), noise(20, 8, 5), "y")),
                       "20 rows are a small sample");
    }

    void aCauseWithANearCopyIsStillADriver() {
        Table table = noise(150, 6, 8);
        for (Index row = 0; row < 150; ++row) {
            const auto x = [&](Index j) { return table.columns[j].values[row]; };
            table.columns[1].values[row] = x(0) + 0.02 * x(1);
            table.columns.back().values[row] = x(6) + x(0) + x(2);
        }
        const analyses::AnalysisResult result = runOn(analyses::automaticAnalysis(), table, "y");
        QVERIFY(driversOf(result).contains("+x1") || driversOf(result).contains("+x2"));
        CHECK_CONTAINS(findingsOf(result), "is a near copy of it");
        QCOMPARE(driversOf(result).size(), 2);
    }

    void aModelOfTwoWordsSaysWhoseChanceItGives() {
        Table table = noise(200, 2, 9);
        Column& response = table.columns.back();
        std::ranges::transform(response.values, table.columns[0].values, response.values.begin(),
                               [](double chance, double x) { return 2 * x + chance > 0 ? 1 : 0; });
        response.kind = ColumnKind::Text;
        response.levels = {"Good", "Scrap"};
        const model::SavedModel model = model::readModel(
            {model::modelJson(*runOn(analyses::automaticAnalysis(), table, "y").model), "m.json"});
        QCOMPARE(model::predictedThing(model), "The chance that “y” is “Scrap”");
    }
};

COVARIA_TEST(AutomaticTest)

}  // namespace covaria::test

#include "automatic_test.moc"
