#include "core/base/random.h"
#include "core/base/statistics.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class ImputeTest : public QObject {
    Q_OBJECT

    /// Row 5 lacks its flow, flag and grade, row 7 everything, and row 9 its time and setting.
    static Table plant() {
        Random random(1);
        std::map<Index, Indices> gaps{{5, {2, 3, 4}}, {7, firstIndices(8)}, {9, {0, 5}}};
        QByteArray csv = "time,speed,flow,fast,grade,setting,unused,=note\n";
        for (Index row = 0; row < 80; ++row) {
            const double speed = row == 5 ? 19 : random.uniform(0, 20);
            QByteArrayList cells{"2024-03-01 " +
                                     QTime(0, 0).addSecs(600 * static_cast<int>(row)).toString().toLatin1(),
                                 QByteArray::number(speed, 'g', 17),
                                 QByteArray::number(random.normal(3 * speed + 2, 0.5), 'g', 17),
                                 speed > 10 ? "1" : "0",
                                 speed > 14 ? "<thin>" : "thick",
                                 "4.5",
                                 "",
                                 "a_x0041_ & b" + QByteArray::number(row)};
            for (const Index j : gaps[row]) {
                cells[j].clear();
            }
            csv += cells.join(',') + '\n';
        }
        return tableOf(csv);
    }

    QTemporaryDir folder_;

private slots:
    void gapsAreFilledAndNothingElseChanges_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("text") << "filled.csv";
        QTest::newRow("workbook") << "filled.xlsx";
    }

    void gapsAreFilledAndNothingElseChanges() {
        QFETCH(QString, name);
        const QString path = folder_.filePath(name);
        const analyses::AnalysisResult result = runOn(analyses::imputeAnalysis(), plant(), {});
        writeOutput(result, "out", plant(), path);
        const Table before = plant().withEmptyRows();
        const Table after = tableOf(readFile(path));
        QCOMPARE(after.rowCount(), 80);
        QCOMPARE(after.columns.at(7).name, "=note");
        for (Index j = 0; j < 8; ++j) {
            for (Index row = 0; row < 80; ++row) {
                const QString observed = before.columns[j].text(row);
                QCOMPARE(observed.isEmpty() ? observed : after.columns[j].text(row), observed);
            }
            QCOMPARE(after.columns[j].missingCount(), Indices({2, 0, 0, 0, 0, 0, 80, 1})[j]);
        }
        CHECK_NEAR(after.columns[2].values[5], 59, 1);
        QCOMPARE(after.columns[3].text(5) + after.columns[4].text(5) + after.columns[5].text(9),
                 "1<thin>4.5");
        CHECK_CONTAINS(warningsOf(result), "no value at all, and stays empty: “unused”");
        CHECK_CONTAINS(warningsOf(result), "row 9 of the file");
        CHECK_CONTAINS(warningsOf(result), "gaps stay in “time”");
    }

    void imputationsVaryAsTheDeviationsSay() {
        const analyses::AnalysisResult result =
            runOn(analyses::imputeAnalysis(), plant(), {}, {{"imputations", 150}});
        writeOutput(result, "deviations", plant(), folder_.filePath("sd.csv"));
        const Column deviations = tableOf(readFile(folder_.filePath("sd.csv"))).columns[2];
        QCOMPARE(deviations.values[4], 0.0);
        CHECK_NEAR(deviations.values[5], 0.6, 0.25);
        const QStringList paths = writeOutput(result, "out", plant(), folder_.filePath("m.csv"));
        QCOMPARE(paths.last(), folder_.filePath("m-150.csv"));
        std::vector<double> draws;
        for (const QString& path : paths.sliced(1)) {
            draws.push_back(tableOf(readFile(path)).columns[2].values[5]);
        }
        CHECK_NEAR(summarize(draws).deviation / deviations.values[5], 1, 0.2);
        CHECK_CONTAINS(errorOf([&] { writeOutput(result, "out", plant(), paths.first()); }),
                       "m-1.csv exists already");
    }

    void aLevelBetweenTwoOthersIsFoundAndCountedOnce() {
        Random random(2);
        QByteArray csv = "grade,height,other\n";
        const QByteArrayList grades{"low", "middle", "high"};
        for (Index row = 0; row < 150; ++row) {
            csv += (row < 15 ? QByteArray() : grades[row % 3]) + ',' +
                   QByteArray::number(random.normal(3 * static_cast<double>(row % 3), 0.3)) + ',' +
                   QByteArray::number(random.normal()) + '\n';
        }
        const analyses::AnalysisResult result =
            runOn(analyses::imputeAnalysis(), tableOf(csv), {}, {{"gaps", "gaussian"}, {"imputations", 1}});
        QCOMPARE(result.json["gaps"]["filled"], 15);
        for (const QString& path : writeOutput(result, "out", tableOf(csv), folder_.filePath("levels.csv"))) {
            const Column filled = tableOf(readFile(path)).columns[0];
            for (Index row = 0; row < 15; ++row) {
                QCOMPARE(filled.text(row), grades[row % 3]);
            }
        }
    }

    void aResponseKeepsItsGaps() {
        const analyses::AnalysisResult result = runOn(analyses::imputeAnalysis(), plant(), "flow");
        writeOutput(result, "out", plant(), folder_.filePath("r.csv"));
        QCOMPARE(tableOf(readFile(folder_.filePath("r.csv"))).columns[2].missingCount(), 2);
        CHECK_CONTAINS(warningsOf(result), "gaps of the response");
    }

    void aTableThatCannotBeFilledStillShowsItsGaps() {
        const Table table = tableOf("a,b\n1,\n2,3\n");
        CHECK_CONTAINS(runOn(analyses::missingAnalysis(), table, {}, {}, study::Depth::Full)
                           .document.texts(Paragraph::Tone::Note)
                           .first(),
                       "No gap can be filled");
        CHECK_CONTAINS(errorOf([&] { runOn(analyses::imputeAnalysis(), table, {}); }), "Only 2 rows");
    }

    void randomTinyTablesGiveFiniteResults() {
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Index rows = 3 + random.below(12);
            Table table{.sourceRows = std::vector<std::int32_t>(rows, 1)};
            for (Index j = 2 + random.below(5); j > 0; --j) {
                Column& column = table.columns.emplace_back(
                    Column{QString::number(j), {}, ColumnKind::Numeric, {0.5, -1}});
                while (std::ssize(column.values) < rows) {
                    column.values.push_back(random.uniform() < 0.4 ? missingValue
                                                                   : std::round(2 * random.normal()));
                }
            }
            const QVariantMap settings{{"gaps", seed % 2 == 0 ? "subregressions" : "auto"}};
            writeOutput(runOn(analyses::imputeAnalysis(), table, {}, settings, study::Depth::Full), "out",
                        table, folder_.filePath("t.csv"));
            QCOMPARE(tableOf(readFile(folder_.filePath("t.csv"))).missingCount(), 0);
            QVERIFY(
                std::isfinite(runOn(analyses::structureAnalysis(), table, {}, settings, study::Depth::Full)
                                  .json["bic"]
                                  .toDouble(missingValue)));
        }
    }
};

COVARIA_TEST(ImputeTest)

}  // namespace covaria::test

#include "impute_test.moc"
