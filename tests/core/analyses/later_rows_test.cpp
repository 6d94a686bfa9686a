#include "core/model/lever_json.h"
#include "core/simulation/generators.h"
#include "core/study/lever_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/named_table.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

/// How Analyse's model does on rows that are not like those it learned from.
class LaterRowsTest : public QObject {
    Q_OBJECT

    static analyses::AnalysisResult analysed(const Table& table, const QVariantMap& settings = {}) {
        return runOn(analyses::automaticAnalysis(), table, "y", settings);
    }

    static double rmseOf(const model::SavedModel& model, const Table& table) {
        const auto valuesOf = [](const Column& column) -> Vector {
            return Eigen::Map<const Vector>(column.values.data(), std::ssize(column.values));
        };
        return std::sqrt((valuesOf(model::predictRows(model, table).columns[0]) -
                          valuesOf(table.columns[table.indexOf("y")]))
                             .cwiseAbs2()
                             .mean());
    }

    /// Six flows near 50, of which only the first drives y. In the idle rows all are near zero, and y near 5.
    static Table plantThatIdles(Index rows, int seed, const std::function<bool(Index)>& idles) {
        Random random(seed);
        Matrix x = 50 + 3 * slowColumns(rows, 6, 0.5, random).array();
        Vector y = 2 * x.col(0) + simulation::normalMatrix(rows, 1, random);
        for (const Index row : indicesWhere(rows, idles)) {
            x.row(row) = 0.2 * simulation::normalMatrix(1, 6, random).cwiseAbs();
            y[row] = random.normal(5, 0.5);
        }
        return stamped(simulation::numberedTable(x, y));
    }

    /// A smooth part that suits a Gaussian process, and steps that suit trees.
    static Table smoothAndStepped(Index rows, int seed) {
        Random random(seed);
        const Matrix x = simulation::normalMatrix(rows, 5, random);
        const Vector y = 2 * (x.col(0) + x.col(1) + x.col(2)).array().sin() +
                         2 * (x.col(3).array() > 0.3).cast<double>() + x.col(4).array() +
                         0.3 * simulation::normalMatrix(rows, 1, random).array();
        return simulation::numberedTable(x, y);
    }

    QTemporaryDir folder_;

private slots:
    void nightlyIdlingIsPredictedAndNamesNoFalseDriver() {
        const auto nightly = [](Index row) { return row % 60 >= 35; };
        const analyses::AnalysisResult result = analysed(plantThatIdles(900, 1, nightly));
        QCOMPARE(columnsIn(result.json, "drivers"), "x1");
        CHECK_CONTAINS(result.json["findings"].toVariant().toStringList().join(u' '),
                       "the model learned the idle rows too");
        const Table later = plantThatIdles(600, 2, nightly);
        QVERIFY(rmseOf(*result.model, later) < 1.2);
        QVERIFY(coverageOf(*result.model, later) > 0.9);
        QVERIFY(!model::predictRows(*result.model, later).find("unknown_state"));
        // What-if starts from the running plant.
        CHECK_NEAR(result.model->domain.value_or(validation::ApplicabilityDomain()).typical[0], 50, 1);
        QVERIFY(result.model->sample.response.minCoeff() > 50);
    }

    void aStopThatWasNeverLearnedGetsNoConfidentNumber() {
        const analyses::AnalysisResult result =
            analysed(plantThatIdles(600, 3, [](Index row) { return row / 20 == 10; }));
        const Table later = plantThatIdles(100, 4, [](Index row) { return row >= 90; });
        const Table predicted = model::predictRows(*result.model, later);
        const Column& unknown = predicted.columns[predicted.indexOf("unknown_state")];
        QCOMPARE(indicesWhere(100, [&](Index row) { return unknown.values[row] == 1; }),
                 indicesBetween(90, 100));
        CHECK_CONTAINS(predicted.warnings.join(u' '), "10 rows are in a state that the model never learned");
        QVERIFY(predicted.columns[1].values[95] < 4.5 && predicted.columns[2].values[95] > 110);
    }

    void anIntervalWidensWithTheDistanceAlongColumnsThatMatter() {
        Random random(5);
        const Vector heat = simulation::normalMatrix(400, 1, random);
        const Table table =
            namedTable({{"heat", heat}}, 3 * heat + simulation::normalMatrix(400, 1, random), random);
        const Table predicted = model::predictRows(
            *analysed(table).model,
            tableOf("heat,x2,x3,x4,x5\n0,0,0,0,0\n1.5,0,0,0,0\n0,6,0,0,0\n4,0,0,0,0\n6,0,0,0,0\n"));
        const auto widthAt = [&](Index row) {
            return predicted.columns[2].values[row] - predicted.columns[1].values[row];
        };
        CHECK_NEAR(widthAt(0), 2 * 1.96, 0.4);
        CHECK_NEAR(widthAt(1), widthAt(0), 1e-9);
        CHECK_NEAR(widthAt(2), widthAt(0), 0.1);
        QVERIFY(widthAt(3) > 1.5 * widthAt(0) && widthAt(4) > 1.5 * widthAt(3));
    }

    void intervalsHoldInALaterPeriodWithoutBeingFarTooWide() {
        double covered = 0;
        double width = 0;
        constexpr int logs = 6;
        for (int seed = 0; seed < logs; ++seed) {
            Random random(seed);
            const Matrix x = slowColumns(1200, 3, 0.8, random);
            const Table log =
                stamped(simulation::numberedTable(x, 2 * x.col(0) + slowColumns(1200, 1, 0.8, random)));
            const auto model = analysed(log.withRows(firstIndices(800)), {{"max-delay", "0"}}).model;
            const Table later = log.withRows(indicesBetween(800, 1200));
            covered += coverageOf(*model, later) / logs;
            const Table predicted = model::predictRows(*model, later);
            width += (predicted.columns[2].values[0] - predicted.columns[1].values[0]) / logs;
        }
        QVERIFY2(covered > 0.93, qPrintable(QString::number(covered)));
        QVERIFY2(width < 1.35 * 2 * 1.96, qPrintable(QString::number(width)));
    }

    void aFitToChangesIsNotMisledByWhatDriftsAlike() {
        double ofLevels = 0;
        double ofChanges = 0;
        for (int seed = 0; seed < 8; ++seed) {
            Random random(seed);
            const Matrix x = slowColumns(300, 4, 0.97, random);
            const Table log =
                stamped(simulation::numberedTable(x, x.col(0) + slowColumns(300, 1, 0.99, random)));
            for (const bool changes : {false, true}) {
                const QJsonObject found =
                    runOn(analyses::fitAnalysis(), log, "y",
                          {{"method", "ridge"}, {"model", "complete"}, {"ar-errors", changes}})
                        .json["coefficients"]
                        .toObject();
                for (const QString name : {"x1", "x2", "x3", "x4"}) {
                    (changes ? ofChanges : ofLevels) +=
                        std::pow(found[name].toDouble() - (name == "x1" ? 1 : 0), 2);
                }
            }
        }
        QVERIFY2(ofChanges < ofLevels / 3, qPrintable(QString("%1 against %2").arg(ofChanges).arg(ofLevels)));
    }

    void anAverageBeatsItsMembersAndTheEquationStaysAtHand() {
        const Table table = smoothAndStepped(500, 6);
        const Table fresh = smoothAndStepped(2000, 7);
        const analyses::AnalysisResult result = analysed(table);
        QCOMPARE(result.json["recommended"]["method"], "average");
        const double error = rmseOf(*result.model, fresh);
        for (const auto& member : result.json["average"]["members"].toArray()) {
            const QVariantMap settings{{"method", member.toObject()["method"].toString()},
                                       {"model", "complete"}};
            QVERIFY(
                error <
                rmseOf(*runOn(analyses::fitAnalysis(), table, "y", settings, study::Depth::Validated).model,
                       fresh));
        }
        CHECK_NEAR(std::sqrt(result.json["validation_mse"].toDouble()) / error, 1.05, 0.15);

        const QString path = folder_.filePath("average.json");
        model::saveModel(*result.model, path);
        QCOMPARE(model::predictRows(model::loadModel(path), fresh).columns[2].values,
                 model::predictRows(*result.model, fresh).columns[2].values);
        CHECK_CONTAINS(model::realRowsSentence(model::withoutRows(*result.model)),
                       "Gaussian process also contains values from real rows");
        QCOMPARE(model::realRowsSentence(
                     model::withoutRows(*analysed(table, {{"gaussian-process", false}}).model)),
                 "");

        const analyses::AnalysisResult equation = analysed(table, {{"interpretable", true}});
        QCOMPARE(equation.json["recommended"]["method"], result.json["interpretable"]["method"]);
        CHECK_NEAR(equation.json["coefficients"]["x5"].toDouble(), 1, 0.25);
        QCOMPARE(equation.json["drivers"], result.json["drivers"]);
    }

    void aSavedAverageStillPredictsTheSame() {
        const Table rows = tableOf(readFile(sourcePath("tests/fixtures/format-5/average.csv")));
        const Table predicted =
            model::predictRows(model::loadModel(sourcePath("tests/fixtures/format-5/average.json")), rows);
        for (const char* name : {"prediction", "lower", "upper"}) {
            for (Index row = 0; row < rows.rowCount(); ++row) {
                CHECK_NEAR(predicted.columns[predicted.indexOf(name)].values[row],
                           rows.columns[rows.indexOf(name)].values[row], 1e-6);
            }
        }
    }

    void trialsInASortedTableGetNoTermOfTheirPlaceInIt() {
        Random random(10);
        Vector speed(400);
        Vector place(400);
        for (Index row = 0; row < 400; ++row) {
            speed[row] = std::floor(static_cast<double>(row % 80) / 20);
            place[row] = static_cast<double>(row % 20);
        }
        const Table table =
            namedTable({{"speed", speed}}, 0.3 * place + simulation::normalMatrix(400, 1, random), random);
        QCOMPARE(analysed(table).model->terms.derived.size(), 1);
        QCOMPARE(analysed(table, {{"split", "random"}}).model->terms.derived.size(), 0);
    }

    void theHeadlineSaysMainlyOnlyOfMostOfTheVariance() {
        const auto headlineWith = [](double noise) {
            Random random(8);
            const Vector heat = simulation::normalMatrix(1500, 1, random);
            return findingOf(analysed(namedTable(
                {{"heat", heat}}, heat + noise * simulation::normalMatrix(1500, 1, random), random)));
        };
        CHECK_CONTAINS(headlineWith(0.5), "“y” mainly rises with “heat”.");
        CHECK_CONTAINS(headlineWith(1.5),
                       "“y” rises with “heat”. That accounts for only a part of its variation.");
        CHECK_CONTAINS(headlineWith(4), "“y” rises with “heat”. That accounts for little of its variation");
    }

    void aTestedTermThatWasDroppedLeavesAModelThatCanBeLoaded() {
        Random random(9);
        const Vector heat = simulation::normalMatrix(60, 1, random);
        const Table table =
            namedTable({{"heat", heat}}, heat + simulation::normalMatrix(60, 1, random), random);
        const study::AnalysisRequest request{
            table, {table.indexOf("y")}, Settings(analyses::compareAnalysis().options, {})};
        const study::PreparedData data = study::prepareData(request, study::Markers::SetAside, RunContext());
        study::DriverResult result = study::testDrivers(data, 0.05, RunContext());
        const std::size_t unproven = study::leverModelOf(data, result).unproven.size();
        std::ranges::find(result.subjects, "x3", &study::Subject::name)->columns.clear();
        const QJsonObject stored = model::leversJson(study::leverModelOf(data, result));
        QCOMPARE(model::readLevers({stored, "model.json"}, 5).unproven.size(), unproven - 1);
    }
};

COVARIA_TEST(LaterRowsTest)

}  // namespace covaria::test

#include "later_rows_test.moc"
