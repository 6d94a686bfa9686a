#include "tests/support/reading.h"
#include "tests/support/test.h"
#include "tests/support/xlsx_parts.h"

namespace covaria::test {

class ShapesTest : public QObject {
    Q_OBJECT

    /// A sheet's XML, from rows that bars divide.
    static QByteArray sheetOf(const QByteArray& text) {
        QByteArray xml;
        for (const QByteArray& row : text.split('\n')) {
            xml += "<row>";
            for (const QByteArray& cell : row.split('|')) {
                xml += "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
            }
            xml += "</row>";
        }
        return xml;
    }
    static QString pivoted(const QByteArray& text) { return cellsWith(text, {{"pivot", true}}); }

private slots:
    void tagsWithTheirOwnStampsAreAligned() {
        const QByteArray text =
            "A time,A,B time,B\n2024-05-01 01:00,1,2024-05-01 01:00,10\n2024-05-01 02:00,2,2024-05-01 "
            "03:00,30\n2024-05-01 03:00,3,,\n";
        QCOMPARE(cellsWith(text),
                 "A time|A|B\n2024-05-01 01:00:00|1|10\n2024-05-01 02:00:00|2|\n2024-05-01 03:00:00|3|30");
        CHECK_CONTAINS(warningsWith(text), "--no-align");
        QCOMPARE(readWith(text, {{"align", false}}).table.columnCount(), 4);
    }

    void secondsAreAlignedToo() {
        QCOMPARE(cellsWith("a,t1,b,t2\n5,0,50,0\n6,1,70,2\n7,2,,\n"), "t1|a|b\n0|5|50\n1|6|\n2|7|70");
    }

    void theDatesOfOneLotAreNotAligned() {
        QCOMPARE(tableOf("Made,Heat,Tested,Ash\n2024-05-01,1,2024-05-04,10\n2024-05-02,2,2024-05-06,30\n")
                     .columnCount(),
                 4);
    }

    void variablesInRowsAreOfferedAndTurned() {
        const QByteArray text = "Kiln 2\nLot,L1,L2,L3,L4,L5\nHeat,900,910,905,890,880\nAsh,3,4,5,4,3\n";
        CHECK_CONTAINS(warningsWith(text), "--transpose");
        QCOMPARE(cellsWith(text, {{"transpose", true}}),
                 "Lot|Heat|Ash\nL1|900|3\nL2|910|4\nL3|905|5\nL4|890|4\nL5|880|3");
    }

    void sheetsAreOfferedAndStacked() {
        const QByteArray book = io::zipped(xlsxParts({{"May", sheetOf("k|a|b\nx|1|2\ny|3|4")},
                                                      {"June", sheetOf("b|k|a\n6|w|5")},
                                                      {"Prices", sheetOf("p|q\n1|2")}}),
                                           io::Compression::None);
        CHECK_CONTAINS(warningsWith(book), "--all-sheets");
        QCOMPARE(cellsWith(book, {{"all-sheets", true}}), "k|a|b|Sheet\nx|1|2|May\ny|3|4|May\nw|5|6|June");
        CHECK_CONTAINS(warningsWith(book, {{"all-sheets", true}}), "“Prices” has other columns");
    }

    void aMergedLabelIsRepeatedButNoMeasurement() {
        const QByteArray book =
            io::zipped(xlsxParts({{"S", sheetOf("k|a|b\nx|1.5|2\n||4\ny|3|5\n|2|7") +
                                            "<mergeCells><mergeCell ref='A2:A3'/><mergeCell "
                                            "ref='A4:A5'/><mergeCell ref='B2:B3'/></mergeCells>"}}),
                       io::Compression::None);
        QCOMPARE(cellsWith(book), "k|a|b\nx|1.5|2\nx||4\ny|3|5\ny|2|7");
        CHECK_CONTAINS(warningsWith(book), "In “a”, a merged number");
    }

    void anOutlineCanBeFilledDown() {
        const QByteArray text = "k,a\nx,1\n,4\ny,3\n,9\n";
        CHECK_CONTAINS(warningsWith(text), "--fill-down");
        QCOMPARE(cellsWith(text, {{"fill-down", QStringList{"k"}}}), "k|a\nx|1\nx|4\ny|3\ny|9");
    }

    void aQualityBesideEachTagIsHonoured() {
        const QByteArray text = "a,a.Q,b,State of b\n1,192,2,Good\n0,8,4,Good\n5,192,0,Bad\n";
        QCOMPARE(cellsWith(text), "a|a.Q|b|State of b\n1|192|2|Good\n|8|4|Good\n5|192||Bad");
        QCOMPARE(readWith(text, {{"keep-bad", true}}).table.missingCount(), 0);
        QCOMPARE(cellsWith("a,b,a Q,b Q\n1,2,Bad,Good\n"), "a|b|a Q|b Q\n|2|Bad|Good");
        QCOMPARE(tableOf("a,Weld,Weld quality\n1,2,Good\n3,4,Bad\n").missingCount(), 0);
    }

    void aPivotFindsItsColumnsByTheirCells() {
        const QString wide = "When|a|b\n2024-05-01|1.5|20.5\n2024-05-02|2.5|21.5";
        QCOMPARE(
            pivoted("Row,Piece,When,Line,What,Aim,Got\n1,7,2024-05-01,L,a,2,1.5\n2,7,2024-05-01,L,b,20,20.5\n"
                    "3,8,2024-05-02,L,a,2,2.5\n4,8,2024-05-02,L,b,20,21.5\n"),
            wide);
        QCOMPARE(
            pivoted("PointID,Point,When,Value\n1,a,2024-05-01,1.5\n2,b,2024-05-01,20.5\n1,a,2024-05-02,2.5\n"
                    "2,b,2024-05-02,21.5\n"),
            wide);
    }

    void aPivotWithoutTimesGoesBySample() {
        QCOMPARE(pivoted("Sample,Analyte,Result\n20,Fe,1.5\n20,Cu,0.2\n3,Fe,2.5\n3,Cu,0.4\n100,Fe,3.5\n"),
                 "Sample|Cu|Fe\n20|0.2|1.5\n3|0.4|2.5\n100||3.5");
    }

    void samplesOfOneDayAreNotAveraged() {
        QCOMPARE(pivoted("Sample,Day,Test,Result\nS1,2024-05-01,Fe,1.5\nS1,2024-05-01,Cu,0.2\nS2,2024-05-01,"
                         "Fe,2.5\nS2,2024-05-01,Cu,0.4\n"),
                 "Sample|Cu|Fe\nS1|0.2|1.5\nS2|0.4|2.5");
    }

    void aPivotHonoursAQualityOfAnyName() {
        QCOMPARE(
            pivoted(
                "Tag,Time,Value,Flag\na,2024-05-01,1,Good\na,2024-05-02,0,Bad_NoComm\na,2024-05-03,3,Good\n"),
            "Time|a\n2024-05-01|1\n2024-05-02|\n2024-05-03|3");
    }

    void theRepeatedHourIsNotAveraged() {
        const auto logOf = [](const QByteArray& day, const QByteArrayList& readings) {
            return "Tag,Time,Value\na," + day + readings.join("\na," + day) + '\n';
        };
        const QByteArrayList asLogged{" 00:30,1", " 01:00,2", " 01:30,3", " 01:00,4", " 01:30,5", " 02:00,6"};
        const QByteArrayList sorted{" 00:30,1", " 01:00,2", " 01:00,4", " 01:30,3", " 01:30,5", " 02:00,6"};
        for (const QByteArrayList& readings : {asLogged, sorted}) {
            const Table table = readWith(logOf("2024-11-03", readings), {{"pivot", true}}).table;
            QCOMPARE(table.columns[1].values, (std::vector<double>{1, 2, 3, 4, 5, 6}));
            QCOMPARE(table.columns[0].text(3), "2024-11-03 01:00:00");
            QCOMPARE(table.columns[0].text(5), "2024-11-03 02:00:00");
            QCOMPARE(readWith(logOf("2024-11-05", readings), {{"pivot", true}}).table.rowCount(), 4);
        }
    }
};

COVARIA_TEST(ShapesTest)

}  // namespace covaria::test

#include "shapes_test.moc"
