#include "core/data/roles.h"
#include "core/simulation/polymer_reactor.h"
#include "tests/support/joining.h"
#include "tests/support/test.h"

namespace covaria::test {

class AppendTest : public QObject {
    Q_OBJECT

    static Table appended(const Table& first, const Table& second) {
        Edits edits;
        edits.appended.push_back(sourceOf(second, "second.csv"));
        return edited(first, edits);
    }

    static Table partOf(const Table& table, Index begin, Index end) {
        const Indices all = firstIndices(end);
        return table.withRows({all.begin() + begin, all.end()});
    }

private slots:
    void columnsAreMatchedByNameAndDifferencesNamed() {
        const Table table =
            appended(tableOf("a,Grade,c\n1,u,5\n2,v,6\n"), tableOf("grade,d,a\nw,9,3\nu,8,4\n"));
        QCOMPARE(
            cellsOf(table),
            "a|Grade|c|d|File\n1|u|5||first.csv\n2|v|6||first.csv\n3|w||9|second.csv\n4|u||8|second.csv");
        CHECK_CONTAINS(table.warnings.join(u' '),
                       "second.csv lacks 1 column, which is empty in its rows: “c”");
        CHECK_CONTAINS(table.warnings.join(u' '), "brings 1 new column");
        QCOMPARE(whyUnusable(table, 4), Unusable::FileName);
        CHECK_CONTAINS(errorOf([] { appended(tableOf("a,b\n1,2\n"), tableOf("c,d\n1,2\n")); }),
                       "no column in common");
    }

    void valuesInAnotherUnitAreKeptApart() {
        Table first = tableOf("T,p\n20,1\n21,2\n");
        Table second = tableOf("T,p\n68,3\n70,4\n");
        first.columns[0].unit = "°C";
        second.columns[0].unit = "deg C";
        QCOMPARE(cellsIn(appended(first, second), "T"), "20|21|68|70");
        second.columns[0].unit = "°F";
        const Table table = appended(first, second);
        QCOMPARE(cellsIn(table, "T") + ' ' + cellsIn(table, "T °F"), "20|21|| ||68|70");
        QCOMPARE(table.warnings.size(), 1);
        CHECK_CONTAINS(table.warnings.first(), "“T” is in °F in second.csv, but in °C in the earlier rows");
    }

    void overlappingExportsGiveTheWholeLogBack() {
        const Table log = partOf(simulation::polymerLog(), 0, 300);
        Random random(1);
        for (int trial = 0; trial < 10; ++trial) {
            const Index cut = 20 + random.below(200);
            const Index overlap = 2 + random.below(70);
            Table early = partOf(log, 0, cut + overlap);
            early.columns[2].values.back() = missingValue;
            Table whole = appended(early, partOf(log, cut, 300));
            CHECK_CONTAINS(whole.warnings.join(u' '),
                           QString::number(overlap) + " rows of second.csv overlap");
            whole.columns.pop_back();
            QCOMPARE(cellsOf(whole), cellsOf(log));
        }
    }

    void aValueThatDiffersInTheOverlapIsNamed() {
        const Table log = simulation::polymerLog();
        Table late = partOf(log, 40, 80);
        late.columns[1].values[0] += 1;
        const Table whole = appended(partOf(log, 0, 50), late);
        QCOMPARE(whole.columns[1].values, partOf(log, 0, 80).columns[1].values);
        CHECK_CONTAINS(whole.warnings.join(u' '), "In 1 row the values differ (“Reactor temperature”)");
    }

    void rowsThatOnlyShareAStampAreKept() {
        const Table log = simulation::polymerLog();
        Table otherLine = partOf(log, 100, 150);
        otherLine.columns[0] = partOf(log, 0, 50).columns[0];
        const Table lines = appended(partOf(log, 0, 50), otherLine);
        QCOMPARE(lines.rowCount(), 100);
        CHECK_CONTAINS(lines.warnings.join(u' '), "as another production line would");
        const Table days =
            appended(tableOf("day,y\n2025-01-01,1\n2025-01-01,2\n2025-01-02,3\n2025-01-02,4\n"),
                     tableOf("day,y\n2025-01-02,4\n2025-01-02,5\n2025-01-03,6\n2025-01-03,7\n"));
        QCOMPARE(cellsIn(days, "y"), "1|2|3|4|5|6|7");
    }

    void anotherBatchOfTheSameDayIsKeptAndASwappedMonthNamed() {
        const Table batches =
            appended(tableOf("day,batch,y\n2025-01-01,101,1\n2025-01-02,102,2\n2025-01-03,103,3\n"),
                     tableOf("day,batch,y\n2025-01-03,104,4\n2025-01-04,105,5\n"));
        QCOMPARE(cellsIn(batches, "y"), "1|2|3|4|5");
        const Table swapped = appended(tableOf("t,y\n03/12/2025 08:00,1\n03/13/2025 08:00,2\n"),
                                       tableOf("t,y\n04/01/2025 08:00,3\n04/01/2025 09:00,4\n"));
        CHECK_CONTAINS(swapped.warnings.join(u' '), "(--date-order month-first)");
    }

    void withoutStampsRepeatedRowsAreOnlyWarnedOf() {
        Table log = simulation::polymerLog();
        log.columns.erase(log.columns.begin());
        const Table whole = appended(partOf(log, 0, 50), partOf(log, 42, 80));
        QCOMPARE(whole.rowCount(), 88);
        CHECK_CONTAINS(whole.warnings.join(u' '), "The first 8 rows of second.csv repeat");
    }
};

COVARIA_TEST(AppendTest)

}  // namespace covaria::test

#include "append_test.moc"
