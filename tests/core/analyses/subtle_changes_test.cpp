#include "core/io/csv_writer.h"
#include "tests/support/changed_plant.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

#include <numbers>

namespace covaria::test {

class SubtleChangesTest : public QObject {
    Q_OBJECT

    static analyses::AnalysisResult changesIn(const Table& table, const QVariantMap& settings = {}) {
        return runOn(analyses::changesAnalysis(), table, {}, settings, study::Depth::Full);
    }

    /// The first change is the only one of that column and kind that is expected, at about that place.
    static void checkLeading(const analyses::AnalysisResult& result, const QString& expected, Index place,
                             double reach) {
        const QJsonValue change = result.json["changes"][0];
        QCOMPARE(change["origins"][0]["column"].toString() + u' ' + change["origins"][0]["kind"].toString(),
                 expected);
        CHECK_NEAR(change["row"].toDouble(), static_cast<double>(place + 1), reach);
    }

private slots:
    void aChangeOfVarianceIsFoundHoweverEarlyItComes() {
        for (const Index onset : {250, 800, 1400}) {
            const auto result =
                changesIn(changedPlant(1, [&](Matrix& x) { x.col(2).tail(x.rows() - onset) *= 2.5; }));
            checkLeading(result, "Speed noisy", onset, 25);
        }
        checkLeading(changesIn(changedPlant(1, [&](Matrix& x) { x.col(2).head(800) *= 3; })), "Speed calmer",
                     800, 25);
    }

    void anOscillationIsFoundWithItsPeriodAndItsFollowers() {
        for (const auto& [onset, period] : {std::pair<Index, double>{250, 7}, {300, 60}, {1000, 25}}) {
            const auto result = changesIn(changedPlant(2, [from = onset, length = period](Matrix& x) {
                for (Index row = from; row < x.rows(); ++row) {
                    x(row, 1) +=
                        3 * std::sin(2 * std::numbers::pi * static_cast<double>(row - from) / length);
                }
            }));
            checkLeading(result, "Heat oscillating", onset, 15 + period / 2);
            CHECK_NEAR(result.json["changes"][0]["origins"][0]["period"].toDouble(), period, 0.05 * period);
            QCOMPARE(result.json["changes"][0]["followers"].toArray().size(), 2);
        }
    }

    void aCycleThatWasAlwaysThereIsNoChange() {
        const Table table = changedPlant(
            3, [](Matrix& x) { x.col(2) += 3 * Vector::LinSpaced(x.rows(), 0, 250).array().sin().matrix(); });
        QCOMPARE(changesIn(table).json["changes"].toArray().size(), 0);
    }

    void aChangeInTheLastRowsIsFoundAndCalledEarly() {
        for (const Index rows : {1, 2}) {
            const Table table = changedPlant(4, [&](Matrix& x) { x.col(2).tail(rows).array() += 8; });
            for (const QVariantMap& settings :
                 {QVariantMap(), QVariantMap{{"reference", QStringLiteral("1..%1").arg(1600 - rows)}}}) {
                const auto result = changesIn(table, settings);
                checkLeading(result, "Speed setting", 1600 - rows, 0);
                CHECK_CONTAINS(findingOf(result), "too early to tell");
                QVERIFY(result.json["wild_cells"].toArray().isEmpty());
            }
        }
    }

    void aShiftOfACoarseReadingIsFoundThoughItsMedianStays() {
        const Table table = changedPlant(5, {}, [](Matrix& x) {
            x.col(2) *= 0.35;
            stepOf(2, -0.4)(x);
            x.col(2) = x.col(2).array().round();
        });
        checkLeading(changesIn(table), "Speed setting", changedPlace, 40);
    }

    void aWildCellInTheReferenceBlindsNothing() {
        const Table clean = changedPlant(6, stepOf(2, 5));
        Table wild = clean;
        wild.columns[wild.indexOf("Speed")].values[100] *= 10;
        const QTemporaryDir folder;
        io::writeCsv(wild.withRows(firstIndices(500)), folder.filePath("normal.csv"));
        const int alarms = changesIn(clean, {{"reference", "1..500"}}).json["alarms"].toInt();
        QVERIFY(alarms > 500);
        for (const auto& result : {changesIn(wild, {{"reference", "1..500"}}), changesIn(wild),
                                   changesIn(clean, {{"reference-file", folder.filePath("normal.csv")}})}) {
            CHECK_NEAR(result.json["alarms"].toInt(), alarms, 0.05 * alarms);
            CHECK_CONTAINS(warningsOf(result), "“Speed” is");
        }
        QVERIFY(changesIn(wild, {{"reference", "1..500"}, {"all-cells", true}}).json["alarms"].toInt() <
                alarms / 10);
    }

    void aWildCellAfterTheReferenceRaisesOneAlarmAndIsNoChange() {
        Table table = changedPlant(7);
        const int alarms = changesIn(table, {{"reference", "1..800"}}).json["alarms"].toInt();
        table.columns[table.indexOf("Speed")].values[1200] *= 10;
        const QJsonObject json = changesIn(table, {{"reference", "1..800"}}).json;
        QCOMPARE(json["alarms"], alarms + 1);
        QCOMPARE(json["changes"].toArray().size(), 0);
        QCOMPARE(json["wild_cells"][0]["row"], 1201);
    }

    void publicFaultsAreReadWithoutAReference_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QStringList>("labels");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<int>("row");
        QTest::newRow("a sticking valve") << "tep_d14" << QStringList("fault_on") << "XMV_10" << 162;
        QTest::newRow("a closed valve") << "skab_valve1_0" << QStringList{"anomaly", "changepoint"}
                                        << "“Volume Flow RateRMS” fell" << 574;
    }

    void publicFaultsAreReadWithoutAReference() {
        QFETCH(QString, file);
        QFETCH(QStringList, labels);
        QFETCH(QString, expected);
        QFETCH(int, row);
        const QString path = sharedFile("industrial/" + file + ".csv");
        if (path.isEmpty()) {
            QSKIP("The public data is absent.");
        }
        Table table = tableOf(readFile(path));
        std::erase_if(table.columns, [&](const Column& column) { return labels.contains(column.name); });
        const auto result = changesIn(table);
        CHECK_CONTAINS(findingOf(result), expected);
        const std::vector<QJsonObject> changes =
            mapped(result.json["changes"].toArray(), [](const auto& change) { return change.toObject(); });
        const auto leading = std::ranges::find_if(
            changes, [&](const QJsonObject& change) { return change["sentence"] == findingOf(result); });
        QVERIFY(leading != changes.end());
        CHECK_NEAR((*leading)["row"].toInt(), row, 15);
    }
};

COVARIA_TEST(SubtleChangesTest)

}  // namespace covaria::test

#include "subtle_changes_test.moc"
