#include "core/base/random.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

namespace covaria::test {

class LayoutRulesTest : public QObject {
    Q_OBJECT

    /// Nine lots. The means are 51.8 and 4.11, and the sums 466.2 and 36.99.
    static QByteArrayList lots() {
        return {"B11,50.1,3.52", "B12,53.4,4.87", "B13,48.2,3.91", "B14,55.9,4.15", "B15,47.3,5.02",
                "B16,52.6,3.08", "B17,54.8,4.44", "B18,49.5,3.73", "B19,54.4,4.27"};
    }
    static QByteArray lines(Index first, Index end) {
        return lots().mid(first, end - first).join('\n') + '\n';
    }

private slots:
    void theTitlesOfBlocksCanBecomeAColumn() {
        for (const char* text :
             {"Part 1\nx,y\n1,2\n3,4\n\nPart 2\nx,y\n5,6\n", "x,y\nPart 1\n1,2\n3,4\nPart 2\n5,6\n"}) {
            CHECK_CONTAINS(warningsWith(text), "keep the titles as a column");
            QCOMPARE(cellsWith(text, {{"keep-titles", true}}),
                     "x|y|Title\n1|2|Part 1\n3|4|Part 1\n5|6|Part 2");
        }
    }

    void aCaptionedNumberInALogIsANote() {
        QCOMPARE(
            cellsWith(
                "t,a,b\n2025-03-04,1,2\n2025-03-05,3,4\nOperator,17\n2025-03-06,5,6\n2025-03-07,7,8\n4\n"),
            "t|a|b\n2025-03-04|1|2\n2025-03-05|3|4\n2025-03-06|5|6\n2025-03-07|7|8");
    }

    void onlyTheObservationsAreRead_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("warning");
        const auto add = [](const char* rule, const QByteArray& text, const QString& warning) {
            QTest::newRow(rule) << text << warning;
        };
        const QByteArray names = "Batch,Heat,Ash\n";
        const QByteArray table = names + lines(0, 9);
        add("limits by label", names + "Target,51,4\nUpper tol.,58,4.5\n" + lines(0, 9),
            "Rows 2 and 3 hold limits");
        add("limits by number", names + "Haut,60,6\nBas,40,2\n" + lines(0, 9), "Rows 2 and 3 hold limits");
        add("counts", names + "n,9,9\n" + lines(0, 9), "Row 2 holds limits or statistics");
        add("statistics first", names + "Min,47.3,3.08\nAvg,51.8,4.11\nStreuung,3.07,0.62\n" + lines(0, 9),
            "Rows 2, 3 and 4 hold limits or statistics");
        add("an unknown mean first", names + "Gemiddelde,51.8,4.11\n" + lines(0, 9),
            "Row 2 holds limits or statistics");
        add("markers", names + lines(0, 3) + "Marker,Marker,Marker\n=====,=====,=====\n" + lines(3, 9),
            "Rows 5 and 6 are notes");
        add("a count after the end", table + "END OF DATA\n9\n", "Rows 11 and 12 are a footer");
        add("titles", "Kiln\n" + names + lines(0, 4) + "Dryer\n" + names + lines(4, 9), "“Dryer”");
        add("subtotals by label", names + lines(0, 4) + "Week 1 total,207.6,16.45\n" + lines(4, 9),
            "Row 6 holds totals");
        add("subtotals by number", names + lines(0, 4) + "Woche,51.9,4.11\n" + lines(4, 9),
            "Row 6 holds totals");
        add("closing statistics", table + "Ppk,1.2,0.9\nAverage,51.8,4.11\nRSD %,5.9,15\n",
            "Rows 11, 12 and 13 hold totals");
        add("unknown labels", table + "Gemiddelde,51.8,4.11\nSpreiding,3.07,0.62\n",
            "Rows 11 and 12 hold totals");
        add("no labels", table + ",466.2,36.99\n,51.8,4.11\n", "Rows 11 and 12 hold totals");
        add("extremes alone", table + "Laagste,47.3,3.08\nHoogste,55.9,5.02\n", "Rows 11 and 12 hold totals");
        add("a subtotal's neighbour", names + lines(0, 4) + "Avg,51.9,4.11\nRange,7.7,1.35\n" + lines(4, 9),
            "Rows 6 and 7 hold totals");
        add("a note among the values", names + lines(0, 3) + ",burner cleaned,\n" + lines(3, 9),
            "Row 5 is a note");
        add("words below", table + "\nWho,Role,Site\nAnn,lead,north\n", "Rows 12 and 13 are a footer");
        add("notes", names + lines(0, 3) + "Burner cleaned at noon\n" + lines(3, 9), "Row 5 is a note");
        add("end marker", table + "[EOF]\nChecksum,4711,0\n", "Rows 11 and 12 are a footer");
        add("joined exports",
            "Kiln log\nRate,5\n" + names + lines(0, 4) + "Kiln log\nRate,5\n" + names + lines(4, 9),
            "Rows 8, 9 and 10 are comments or repeated headers");
        add("header in another order", names + lines(0, 7) + "Ash,Batch,Heat\n3.73,B18,49.5\n4.27,B19,54.4\n",
            "In row 9 the header returns");
        add("a table below", table + "\nBatch,Gas\nB11,900\nB12,910\n", "2: A12:B14 (Batch, Gas)");
        add("a table below, with no gap", table + "Batch,Gas,Fan\nB11,900,3\n", "only table 1 was read");
        add("a table above", "Probe,Low,High\nP1,0,100\nP2,0,10\n\n" + table, "only table 2 was read");
        add("a table beside",
            "Batch,Heat,Ash,,Day,Gas\nB11,50.1,3.52,,1,900\nB12,53.4,4.87,,2,910\n" + lines(2, 9),
            "2: E1:F3 (Day, Gas)");
        QByteArray settings;
        for (int k = 0; k < 40; ++k) {
            settings += "Gain" + QByteArray::number(k) + ",1.5\n";
        }
        add("a long preamble", settings + table, "starts in row 41");
        add("a long preamble, with tabs", QByteArray(settings + table).replace(',', '\t'),
            "starts in row 41");
        add("whole lines in one cell", '"' + QByteArray(table).trimmed().replace("\n", "\"\n\"") + "\"\n",
            "whole line");
    }

    void onlyTheObservationsAreRead() {
        QFETCH(QByteArray, text);
        QFETCH(QString, warning);
        QCOMPARE(cellsWith(text), cellsWith("Batch,Heat,Ash\n" + lines(0, 9)));
        CHECK_CONTAINS(warningsWith(text), warning);
    }

    void observationsThatResembleThoseAreKept_data() {
        QTest::addColumn<QByteArray>("text");
        const auto add = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        add("positions", "at,a,b\nUpper,1,2\nLower,3,5\nUpper,2,7\nLower,4,1\n");
        add("a centre point",
            "a,b,c\n10.5,1.5,3.5\n20.5,1.5,7.5\n10.5,9.5,7.5\n20.5,9.5,3.5\n15.5,5.5,5.5\n");
        add("a worker called Max", "by,a,b\nAnn,1,2\nJo,3,5\nMax,2,7\nEve,4,1\nBo,9,3\n");
        add("words in one row", "lot,a,b\nL1,1,2\nL2,spilt,retest\nL3,2,7\nL4,4,1\nL5,5,6\nL6,3,3\nL7,8,"
                                "2\nL8,1,1\nL9,4,4\nL10,7,2\n");
        add("another code", "lot,a,b\nL1,1,2\nL2,3,5\nL3,2,7\nL4,4,1\nL5,5,6\nL5-bis,3,3\n");
        add("a stop at the end",
            "a,b,c\n10.5,21.5,3.5\n0,0,0\n12.5,29.5,7.5\n20.5,19.5,3.5\n15.5,25.5,5.5\n0,0,0\n");
        add("levels that come again",
            "a,b\n1.25,2.25\n7.75,8.75\n4.25,5.25\n4.25,5.25\n1.25,2.25\n7.75,8.75\n");
        add("a spacer", "a,b,,c,d\n1,2,,3,4\n5,6,,7,9\n2,8,,1,3\n");
    }

    void observationsThatResembleThoseAreKept() {
        QFETCH(QByteArray, text);
        const io::Import read = readWith(text);
        QCOMPARE(read.table.rowCount(), text.count('\n') - 1);
        QVERIFY(read.facts.tables.isEmpty());
    }

    void randomObservationsAreNeverTakenForSummaries() {
        Random random(5);
        for (int trial = 0; trial < 300; ++trial) {
            const Index rows = 5 + trial % 30;
            QByteArray text = "a,b,c\n";
            for (Index cell = 0; cell < 3 * rows; ++cell) {
                text += QByteArray::number(50 + 3 * random.normal(), 'f', trial % 3) +
                        (cell % 3 == 2 ? '\n' : ',');
            }
            QCOMPARE(tableOf(text).rowCount(), rows);
        }
    }

    void withoutLabelsTheNumbersDecide() {
        QByteArray rows;
        for (const QByteArray& lot : lots()) {
            rows += lot.mid(4) + ',' + lot.mid(1, 2) + ".5\n";
        }
        QCOMPARE(cellsWith("a,b,c\n0,0,0\n100,10,50\n" + rows + "51.8,4.11,15.5\n1.3,1.1,0.9\n"),
                 cellsWith("a,b,c\n" + rows));
    }

    void anotherTableCanBeChosen() {
        const QByteArray text = "Batch,Heat,Ash\n" + lines(0, 9) + "\nFuel\nDay,Gas\n1,900\n2,910\n";
        QCOMPARE(cellsWith(text, {{"table", 2}}), "Day|Gas\n1|900\n2|910");
        QCOMPARE(cellsWith(text, {{"header-row", 13}}), "Day|Gas\n1|900\n2|910");
        CHECK_CONTAINS(errorOf([&] { readWith(text, {{"table", 3}}); }), "holds 2 tables");
    }

    void aReturningHeaderMayBringANewColumn() {
        QCOMPARE(cellsWith("t,a,b,c\n1,2,3,4\n2,5,6,7\nt,a,d,c\n3,8,9,1\n"),
                 "t|a|b|c|d\n1|2|3|4|\n2|5|6|7|\n3|8||1|9");
    }

    void namesAreFound_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("names");
        const auto add = [](const char* rule, const QByteArray& text, const QString& names) {
            QTest::newRow(rule) << text << names;
        };
        const QByteArray spectra = "S1,0.4,0.7,0.2,0.5\nS2,0.3,0.8,0.1,0.6\nS3,0.5,0.9,0.3,0.4\n";
        add("falling", "id,2500,2498,2496,2494\n" + spectra, "id|2500|2498|2496|2494");
        add("fractional", "id,900.5,901.7,903.1,904.2\n" + spectra, "id|900.5|901.7|903.1|904.2");
        add("sizes", "id,2mm,1mm,500um,63um\n" + spectra, "id|2mm|1mm|500um|63um");
        add("tags above", "id,FI1,FI2,TI3,TI4\nSample,Feed flow,Air flow,Top temp,Low temp\n" + spectra,
            "id|FI1|FI2|TI3|TI4");
        add("tags below", "Sample,Feed flow,Air flow,Top temp,Low temp\nid,FI1,FI2,TI3,TI4\n" + spectra,
            "id|FI1|FI2|TI3|TI4");
        add("a first row of words", "by,a,b\nAnn,pending,retest\nJo,1,2\nAnn,3,5\n", "by|a|b");
        add("a first row of limits", "id,a,b,c,d\nS1,<1,<2,<3,<4\n" + spectra.mid(19), "id|a|b|c|d");
        add("a first row of statuses", "id,a,b,c,d\nS1,Bad,Timeout,No Data,Offline\n" + spectra.mid(19),
            "id|a|b|c|d");
        add("tags over pairs",
            "FI1,,TI3,\n2024-05-01,1,2024-05-01,2\n2024-05-02,3,2024-05-02,5\n2024-05-03,4,2024-05-03,7\n",
            "FI1 time|FI1|TI3 time|TI3");
    }

    void namesAreFound() {
        QFETCH(QByteArray, text);
        QFETCH(QString, names);
        QCOMPARE(cellsWith(text).section(u'\n', 0, 0), names);
        QCOMPARE(tableOf(text).rowCount(), 3);
    }

    void aDescriptionFindsItsColumn() {
        const Table table = tableOf("FI1,TI3\nFeed flow,Top temp\n1,2\n3,5\n");
        QCOMPARE(table.indexOf("Top temp"), table.indexOf("TI3"));
    }

    void decimalCommasNeverShiftValues() {
        for (const char* text : {"Time,a\n2024-05-01,1,5\n2024-05-02,2,25\n", "a,b\n1,5,3,2\n2,25,4,75\n"}) {
            CHECK_CONTAINS(errorOf([&] { tableOf(text); }), "both the separator and the decimal mark");
        }
        QCOMPARE(cellsWith("a,b\n\"1\",4,5\n\"2\",6,8\n"), "Column 1|a|b\n1|4|5\n2|6|8");
    }
};

COVARIA_TEST(LayoutRulesTest)

}  // namespace covaria::test

#include "layout_rules_test.moc"
