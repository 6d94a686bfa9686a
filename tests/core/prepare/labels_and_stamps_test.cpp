#include "core/data/join_record.h"
#include "core/data/labels.h"
#include "core/prepare/append.h"
#include "tests/support/joining.h"
#include "tests/support/reading.h"
#include "tests/support/sheet_writers.h"
#include "tests/support/test.h"

#include <QTimeZone>

namespace covaria::test {

class LabelsAndStampsTest : public QObject {
    Q_OBJECT

    /// Each key with its place as a value.
    static Table keyed(const QByteArray& name, const QByteArray& keys, const QByteArray& value) {
        QByteArray csv = name + ',' + value + '\n';
        int place = 0;
        for (const QByteArray& key : keys.split('|')) {
            csv += key + ',' + QByteArray::number(++place) + '\n';
        }
        return tableOf(csv);
    }

    static Table joinedOn(const QByteArray& name, const QByteArray& first, const QByteArray& second) {
        return edited(keyed(name, first, "y"), joining(keyed(name, second, "x"), {{"on", QString(name)}}));
    }

    static Table workbookWith(const QList<qint64>& milliseconds) {
        Grid grid{{QString("Time"), QString("y")}};
        for (const qint64 after : milliseconds) {
            grid << QVariantList{QDateTime::fromMSecsSinceEpoch(1'741'068'000'000 + after, QTimeZone::utc()),
                                 1.5};
        }
        return tableOf(asXlsx(grid));
    }

private slots:
    void aLabelComesBackAsItWasWritten() {
        for (const char* keys :
             {"350120250000000001|350120250000000002", "007|012|130", "24.1|24.10|24.2", "24.10|24.11|24.05",
              "12E3|12E4|13E3", "12.03.01|12.03.02", "1001.0|1002.0|R1002"}) {
            QCOMPARE(cellsIn(keyed("Lot", keys, "y"), "Lot"), keys);
            QCOMPARE(cellsIn(joinedOn("Lot", keys, keys), "x").left(3), "1|2");
        }
        QCOMPARE(keyed("Lot weight", "24.1|24.10|24.2", "y").columns[0].kind, ColumnKind::Numeric);
    }

    void keysMatchAsLabelsAndAmountsAsNumbers() {
        const Table table = joinedOn("Batch", "1001|1002", "1002.0|1001.0");
        QCOMPARE(cellsIn(table, "x"), "2|1");
        CHECK_CONTAINS(joinSentences(table).first(), "“1002” with “1002.0”");
        QCOMPARE(cellsIn(joinedOn("Lot", "24.10|24.11", "24.1|24.11"), "x"), "|2");
        QCOMPARE(cellsIn(joinedOn("Gauge", "1.50|2.25", "2.25|1.5"), "x"), "2|1");
        CHECK_CONTAINS(errorOf([] { joinedOn("Charge", "24.1|24.10", "24.10|24.1"); }),
                       "cannot tell “24.1” from “24.10”");
    }

    void appendedFilesAgreeOnTheirLabels() {
        const auto appended = [](const QByteArray& first, const QByteArray& second) {
            const std::array files{sourceOf(keyed("Die", second, "y"), "b.csv")};
            return cellsIn(prepare::appendFiles(keyed("Die", first, "y"), files, RunContext()), "Die");
        };
        QCOMPARE(appended("007|A3", "007|012"), "007|A3|007|012");
        QCOMPARE(appended("True|Unknown", "TRUE|TRUE"), "True|Unknown|True|True");
        QCOMPARE(appended("24.1|24.2", "24.10|24.11"), "24.1|24.2|24.10|24.11");
    }

    void aNewFileMeetsTheLevelsOfAModel() {
        QStringList warnings;
        const auto places = [&](const QByteArray& cells, const QStringList& levels) {
            return matchLevels(keyed("Kind", cells, "y").columns[0], levels, warnings);
        };
        QCOMPARE(places("012|007", {"007", "012", "A3"}), Indices({1, 0}));
        QCOMPARE(places("True|False", {"False", "True", "Unknown"}), Indices({1, 0}));
        QCOMPARE(warnings, QStringList());
        QCOMPARE(places("7|a3|B4", {"007", "A3"}), Indices({0, 1, -1}));
        CHECK_CONTAINS(warnings.join(u' '), "“7” with “007”");
        CHECK_CONTAINS(errorOf([&] { places("1.1|1.05", {"1.05", "1.1", "1.10"}); }), "Read it as text");
        QCOMPARE(cellsOf(tableOf("Size,y\n5 mm,1\n10%,2\n10:30,3\n", {.categories = {"Size"}})),
                 "Size|y\n5 mm|1\n10%|2\n10:30|3");
    }

    void aSpreadsheetsDriftIsRoundedAndRealFractionsStay() {
        const Table drifted = workbookWith({0, 3'599'998, 7'199'700});
        QCOMPARE(cellsIn(drifted, "Time"), "2025-03-04 06:00:00|2025-03-04 07:00:00|2025-03-04 08:00:00");
        CHECK_CONTAINS(drifted.warnings.join(u' '), "300 ms");
        QCOMPARE(cellsIn(workbookWith({0, 10, 20}), "Time"),
                 "2025-03-04 06:00:00|2025-03-04 06:00:00.010|2025-03-04 06:00:00.020");
        const char* fine = "2025-03-04 06:00:00.000001|2025-03-04 06:00:00.000002";
        QCOMPARE(cellsIn(keyed("Time", fine, "y"), "Time"), fine);
        QCOMPARE(cellsIn(joinedOn("Time", fine, fine), "x"), "1|2");
    }

    void digitsAreStampsOrAreNamed() {
        for (const char* stamp : {"20250304063000", "202503040630", "20250304063000000", "20250304T063000Z",
                                  "20250304_063000", "20250304 06:30"}) {
            QCOMPARE(cellsIn(keyed("Time", stamp + QByteArray("|") + stamp, "y"), "Time").left(19),
                     "2025-03-04 06:30:00");
        }
        QCOMPARE(keyed("Lot", "20250304|20250305", "y").columns[0].kind, ColumnKind::Numeric);
        CHECK_CONTAINS(keyed("timestamp", "1741068000|1741068060", "y").warnings.join(u' '),
                       "written as digits");
        CHECK_CONTAINS(keyed("Time", "063000|140000", "y").warnings.join(u' '), "written as digits");
        QCOMPARE(cellsWith("t,y\n1741068000000000000,1\n", {{"type", QStringList("t=datetime")}}),
                 "t|y\n2025-03-04 06:00:00|1");
    }

    void stampsThatCouldTakeAnotherReadingAreNamed() {
        const QByteArray night = "2025-10-26 01:30|2025-10-26 02:00|2025-10-26 02:30|2025-10-26 "
                                 "02:00|2025-10-26 02:30|2025-10-26 03:00";
        const QString warnings =
            joinedOn("Time", "2025-10-26 01:40|2025-10-26 02:40|2025-10-26 03:10", night).warnings.join(u' ');
        CHECK_CONTAINS(warnings, "twice through the hour from 2025-10-26 02:00:00");
        CHECK_CONTAINS(warnings, "Row 3 reads second.csv in the hour that repeats");
        CHECK_CONTAINS(joinedOn("Time", "2025-03-04 06:59:59.998|2025-03-04 08:00",
                                "2025-03-04 06:00|2025-03-04 07:00|2025-03-04 08:00")
                           .warnings.join(u' '),
                       "Row 2 falls a fraction of a second before");
    }
};

COVARIA_TEST(LabelsAndStampsTest)

}  // namespace covaria::test

#include "labels_and_stamps_test.moc"
