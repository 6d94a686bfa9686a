#include "core/rows/wild_cells.h"
#include "core/simulation/generators.h"
#include "tests/support/plant_logs.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class WildCellsTest : public QObject {
    Q_OBJECT

    /// The second column follows the first, and the response follows the third.
    struct Plant {
        Plant() { x.col(1) = 50 + 0.8 * (x.col(0).array() - 50) + 0.6 * (x.col(1).array() - 50); }

        Table table() const { return simulation::numberedTable(x, y); }

        Random random{5};
        Matrix x = slowColumns(400, 4, 0, random).array() + 50;
        Vector y = x.col(2) + slowColumns(400, 1, 0, random);
    };

    static QString wildIn(const Table& table) {
        const Index response = table.indexOf("y");
        const Indices columns = indicesWhere(table.columnCount(), [&](Index j) { return j != response; });
        return mapped<QList>(rows::findWildCells(table, columns, response, firstIndices(table.rowCount()),
                                                 true, RunContext()),
                             [](const rows::WildCell& cell) {
                                 return QString(cell.name + u'@' + QString::number(cell.row));
                             })
            .join(u' ');
    }

    static QString wildIn(const Plant& plant) { return wildIn(plant.table()); }

private slots:
    void aSlipInEitherDirectionIsFoundWithItsRow() {
        for (const double factor : {100.0, 10.0, 0.1, 0.0, -1.0}) {
            Plant plant;
            plant.x(70, 2) *= factor;
            QCOMPARE(wildIn(plant), "x3@70");
        }
    }

    void aColumnThatMovesWithItContradictsItOrBearsItOut() {
        Plant plant;
        plant.x(70, 0) += 15;
        QCOMPARE(wildIn(plant), "x1@70");
        plant.x(70, 1) += 5;
        QCOMPARE(wildIn(plant), "");
    }

    void anExtremeThatTheResponseFollowsIsTheCause() {
        Plant plant;
        plant.x(70, 2) += 20;
        QCOMPARE(wildIn(plant), "x3@70");
        plant.y[70] += 20;
        QCOMPARE(wildIn(plant), "");
    }

    void anEpisodeAndARareSettingStay() {
        Plant episode;
        episode.x.col(3).segment(70, 3) += Vector{{14, 19, 12}};
        QCOMPARE(wildIn(episode), "");
        Plant setting;
        setting.x(70, 3) = setting.x(200, 3) = 80;
        QCOMPARE(wildIn(setting), "");
    }

    void cleanColumnsSeldomHaveAnyEvenWithALongTail() {
        Random random(1);
        const Matrix x = simulation::normalMatrix(300, 200, random);
        QCOMPARE(wildIn(simulation::numberedTable(x, x.col(0))), "");
        const Matrix skewed = x.array().exp();
        QVERIFY(wildIn(simulation::numberedTable(skewed, x.col(0))).count(u'@') <= 4);
    }

    void aSlipAmongRealHighValuesIsToldByItsLikeRows() {
        Plant plant;
        // One row in five is of an alloy that has a hundred times as much of the third column.
        for (Index row = 0; row < plant.x.rows(); ++row) {
            const bool alloyed = row % 5 == 0;
            plant.x(row, 2) *= alloyed ? 0.1 : 0.001;
            plant.x(row, 3) += alloyed ? 20 : 0;
        }
        QCOMPARE(wildIn(plant), "");
        plant.x(71, 2) *= 100;
        QCOMPARE(wildIn(plant), "x3@71");
    }

    void analyseAndTheSubRegressionsAreAsIfTheCellWereEmpty() {
        Plant plant;

        plant.x(70, 2) = plant.x(90, 0) = missingValue;
        const Table gappy = plant.table();
        plant.x(70, 2) = plant.x(90, 0) = 5000;
        for (const analyses::Analysis& analysis :
             {analyses::automaticAnalysis(), analyses::structureAnalysis()}) {
            const analyses::AnalysisResult result = runOn(analysis, plant.table(), "y");
            const QJsonObject expected = runOn(analysis, gappy, "y").json;
            const char* shown = analysis.key == "analyse" ? "verdicts" : "subregressions";
            QVERIFY(!expected[shown].toArray().isEmpty());
            for (const char* key : {"subregressions", "verdicts", "validation_mse"}) {
                QCOMPARE(result.json[key], expected[key]);
            }
            QCOMPARE(result.json["wild_cells"][0]["row"], plant.table().sourceRows[70]);
            CHECK_CONTAINS(warningsOf(result), "“x3” is 5,000");
            const QJsonObject kept = runOn(analysis, plant.table(), "y", {{"all-cells", true}}).json;
            QVERIFY(kept[shown] != expected[shown] && kept["wild_cells"][0]["kept"].toBool());
        }
    }
};

COVARIA_TEST(WildCellsTest)

}  // namespace covaria::test

#include "wild_cells_test.moc"
