#include "core/io/zip_writer.h"
#include "tests/support/reading.h"
#include "tests/support/sheet_writers.h"
#include "tests/support/test.h"
#include "tests/support/xlsx_parts.h"

namespace covaria::test {

class ArchivesTest : public QObject {
    Q_OBJECT

    static QByteArray rowsOf(const QByteArray& first, int count) {
        QByteArray xml = "<row><c t='str'><v>" + first + "</v></c><c t='str'><v>y</v></c></row>";
        return xml + QByteArray("<row><c><v>1</v></c><c><v>2.5</v></c></row>").repeated(count);
    }

private slots:
    void aCompressedExportReadsAsItDoesUnpacked() {
        const Grid grid{{QString("a"), QString("b")}, {1.5, QString("x")}};
        for (const QByteArray& file : {QByteArray("a;b\n1,5;x\n"), asXlsx(grid), asOds(grid)}) {
            QCOMPARE(cellsWith(gzipped(file)), "a|b\n1.5|x");
            QCOMPARE(cellsWith(io::zipped(
                         {{"export/data.csv", file}, {"__MACOSX/._data.csv", "?"}, {"a.pdf", "%PDF-"}})),
                     "a|b\n1.5|x");
        }
        QCOMPARE(cellsWith(gzipped("a,b\n1,2\n") + gzipped("3,4\n")), "a|b\n1|2\n3|4");
    }

    void severalFilesAreChosenOrStacked() {
        const QByteArray archive = io::zipped({{"1.csv", "a,b\n1,2\n"}, {"2.csv", "a,b\n3,4\n5,6\n"}});
        CHECK_CONTAINS(warningsWith(archive), "Only the largest, “2.csv”");
        QCOMPARE(cellsWith(archive, {{"sheet", "1.csv"}}), "a|b\n1|2");
        QCOMPARE(cellsWith(archive, {{"all-sheets", true}}), "a|b|Sheet\n1|2|1.csv\n3|4|2.csv\n5|6|2.csv");
    }

    void damageAndSwellingAreRefused() {
        const QByteArray whole = gzipped(QByteArray("1,2\n").repeated(1000));
        CHECK_CONTAINS(errorOf([&] { tableOf(whole.chopped(5)); }), "cut short");
        CHECK_CONTAINS(errorOf([] { tableOf(gzipped(gzipped("a,b\n1,2\n"))); }), "Unpack it");
        CHECK_CONTAINS(errorOf([] { tableOf(gzipped(QByteArray(1 << 20, '1')).repeated(70)); }), "500 times");
        CHECK_CONTAINS(errorOf([] { tableOf(io::zipped({{"a.pdf", "1"}, {"b.png", "2"}})); }),
                       "neither a spreadsheet nor a table");
    }

    void aSummaryBeforeTheDataIsPassedOver() {
        const auto sheetOf = [](const QByteArray& first, const QByteArray& second) {
            return importBytes(io::zipped(xlsxParts({{"First", first}, {"Second", second}}))).facts.sheet;
        };
        QCOMPARE(sheetOf(rowsOf("mean", 2), rowsOf("x", 12)), "Second");
        QCOMPARE(sheetOf(rowsOf("x", 2), rowsOf("x", 12)), "First");
        QCOMPARE(sheetOf(rowsOf("lab", 40), rowsOf("log", 400)), "First");
    }
};

COVARIA_TEST(ArchivesTest)

}  // namespace covaria::test

#include "archives_test.moc"
