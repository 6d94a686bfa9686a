#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "tests/support/xls_writer.h"
#include "tests/support/xlsx_parts.h"

#include <bit>

namespace covaria::test {

class WorkbookFormatsTest : public QObject {
    Q_OBJECT

    static QByteArray label(int row, int column, const QByteArray& text) {
        return biffCell(0x204, row, column, littleEndian(text.size(), 2) + text);
    }
    static QByteArray number(double value) { return littleEndian(std::bit_cast<quint64>(value), 8); }
    static QByteArray result(quint64 kind, quint64 value) {
        return littleEndian(0xFFFFULL << 48U | value << 16U | kind, 8) + QByteArray(8, 0);
    }
    static QByteArray odsRow(const QByteArray& cells, const QByteArray& repeats = "1") {
        return "<table:table-row table:number-rows-repeated='" + repeats + "'>" + cells +
               "</table:table-row>";
    }
    static QByteArray odsText(const QByteArray& text) {
        return "<table:table-cell><text:p>" + text + "</text:p></table:table-cell>";
    }

private slots:
    void xlsFormulasGiveTheirStoredValue() {
        const QByteArray cells =
            label(0, 0, "n") + label(0, 1, "t") + label(0, 2, "b") +
            biffCell(0x06, 1, 0, number(2.5) + QByteArray(8, 0)) + biffCell(0x06, 1, 1, result(0, 0)) +
            biffRecord(0x4BC, "shared") + biffRecord(0x207, littleEndian(2, 2) + "ok") +
            biffCell(0x06, 1, 2, result(1, 1)) + biffCell(0x06, 2, 0, result(2, 7)) +
            biffCell(0x06, 2, 1, result(3, 0)) + biffCell(0x205, 2, 2, littleEndian(0, 2));
        QCOMPARE(cellsOf(tableOf(compoundFile("Book", biffStream(5, cells)))), "n|t|b\n2.5|ok|true\n||false");
    }

    void xlsPacksNumbersInFourWays() {
        QByteArray packed = littleEndian(0, 4);
        for (const quint64 bits : {0x3FF80000ULL, 0x3FF80001ULL, 0xFFFFFFEEULL, 1234ULL << 2U | 3U}) {
            packed += littleEndian(bits << 16U, 6);
        }
        QCOMPARE(
            cellsOf(tableOf(biffStream(8, biffRecord(0xBD, packed + littleEndian(3, 2))))).section(u'\n', 1),
            "1.5|0.015|-5|12.34");
    }

    void xlsHonoursItsEpochAndCodePage() {
        const QByteArray globals =
            biffRecord(0x22, littleEndian(1, 2)) + biffRecord(0x42, littleEndian(1251, 2));
        QCOMPARE(cellsOf(tableOf(biffStream(
                     5, label(0, 0, "\xC4\xE0\xF2\xE0") + biffCell(0x203, 1, 0, number(35064), 1), globals))),
                 "Дата\n2000-01-01");
    }

    void encryptedFilesAreNamedAsSuch() {
        const QByteArray manifest =
            "<manifest><file-entry><manifest:encryption-data/></file-entry></manifest>";
        for (const QByteArray& file :
             {compoundFile("EncryptedPackage", "secret"),
              compoundFile("Workbook", biffStream(8, {}, biffRecord(0x2F, "key"))),
              io::zipped({{"content.xml", "secret"}, {"META-INF/manifest.xml", manifest}})}) {
            CHECK_CONTAINS(errorOf([&] { tableOf(file); }), "password");
        }
    }

    void odsRepeatsAndErrors() {
        const QByteArray twice = "<table:table-cell office:value-type='percentage' office:value='0.5' "
                                 "table:number-columns-repeated='2'/>";
        const QByteArray failed = "<table:table-cell table:formula='of:=1/0' office:value-type='float' "
                                  "office:value='0'><text:p>#DIV/0!</text:p></table:table-cell>";
        const QByteArray timed = "<table:table-cell office:value-type='time' "
                                 "office:time-value='PT26H30M05S'><office:annotation><text:p>note</text:p></"
                                 "office:annotation></table:table-cell>";
        const QByteArray rows =
            odsRow(odsText("a") + odsText("b<text:s/>c") + odsText("t")) + odsRow(twice, "2") +
            odsRow(failed + "<table:covered-table-cell/>" + timed) +
            odsRow("<table:table-cell table:number-columns-repeated='16384'/>", "1048570");
        QCOMPARE(cellsOf(tableOf(odsContent(rows))), "a|b c|t\n0.5|0.5|\n0.5|0.5|\n||26:30:05");
        CHECK_CONTAINS(errorOf([&] { tableOf(odsContent(odsRow(twice, "2000000000"))); }), "cells, the most");
    }

    void xmlSpreadsheetsSkipAndMerge() {
        const auto cell = [](const QByteArray& attributes, const QByteArray& type,
                             const QByteArray& value) -> QByteArray {
            return "<Cell " + attributes + "><Data ss:Type='" + type + "'>" + value +
                   "</Data><Comment><Data>no</Data></Comment></Cell>";
        };
        const Table table = tableOf(xmlSpreadsheet(
            "<Row>" + cell("", "String", "a") + cell("", "String", "b") + cell("", "String", "c") +
            "</Row><Row>" + cell("ss:MergeAcross='1'", "Number", "1") + cell("", "Number", "3") +
            "</Row><Row ss:Index='7'>" + cell("", "Error", "#N/A") + cell("ss:Index='3'", "Number", "6") +
            "</Row>"));
        QCOMPARE(cellsOf(table), "a|b|c\n1||3\n||6");
        QCOMPARE(table.sourceRows.back(), 7);
    }

    void htmlGivesItsLargestTable() {
        const QByteArray page =
            "<html><meta charset=windows-1252><script>a='<table>'</script><!-- <table> "
            "--><table><tr><td>menu<td><table><tr><th>T<br>&deg;C<th title='a>b'>\xB5<th>c<tr><td "
            "rowspan=2>1<td colspan=2><0.5<tr><td sdval='0.123'>12%<td>10<sup>3</sup></table></table>";
        QCOMPARE(cellsOf(tableOf(page, {.types = {{"µ", ColumnKind::Text}}})),
                 "T °C|µ|c\n1|<0.5|\n|0.123|10^3");
        CHECK_CONTAINS(tableOf("<table><tr><td>a<td>b<tr><td>1<td>2").warnings.join(u' '), "cut short");
        CHECK_CONTAINS(errorOf([] { tableOf("<html><p>Sorry</p></html>"); }), "without a table");
    }

    void aSingleFileWebPageIsDecoded() {
        QCOMPARE(cellsOf(tableOf(
                     "MIME-Version: 1.0\r\nContent-Transfer-Encoding: quoted-printable\r\nContent-Type: "
                     "text/html; charset=\"utf-8\"\r\n\r\n<table><tr><td>=C2=B0C<tr><td "
                     "x:num=3D\"1.2=\r\n5\">1</table>\r\n--end--")),
                 "°C\n1.25");
    }

    void aFormulaThatWasNeverComputedIsCounted() {
        const Table table = tableOf(io::zipped(xlsxParts(
            {{"S", "<row><c "
                   "t='str'><v>a</v></c></row><row><c><v>1</v></c></row><row><c><f>A2</f><v/></c></row>"}})));
        QCOMPARE(table.columns[0].unreadCells, 1);
    }

    void otherFilesAreNamed() {
        for (const auto& [bytes, name] : {std::pair{"%PDF-1.4 a,b", "PDF"},
                                          {"\x1F\x8B\x08", "gzip"},
                                          {R"([{"a": 1, "b": 2}])", "JSON"},
                                          {"<?xml version='1.0'?><log><a>1,2</a></log>", "XML"}}) {
            CHECK_CONTAINS(errorOf([content = QByteArray(bytes)] { tableOf(content); }), name);
        }
    }

    void bombsAreRefused() {
        const QByteArray deep = QByteArray("<a>").repeated(100'000);
        CHECK_CONTAINS(errorOf([&] { tableOf(odsContent(deep)); }), "nested");
        CHECK_CONTAINS(errorOf([] { tableOf(QByteArray("<table>").repeated(5000)); }), "nested");
        CHECK_CONTAINS(errorOf([] { tableOf(io::zipped(xlsxParts({{"S", QByteArray(70 << 20, ' ')}}))); }),
                       "swell");
        const QByteArray far = "<row r='1'><c t='str'><v>a</v></c></row><row r='1048576'><c "
                               "r='XFD1048576'/><c r='A1048576'><v>1</v></c></row>";
        QCOMPARE(cellsOf(tableOf(io::zipped(xlsxParts({{"S", far}})))), "a\n1");
    }

    void truncatedFilesGetAMessage() {
        const Grid grid = Grid{{QString("a"), QString("b")}} + Grid(300, {1.5, 2.5});
        for (const QByteArray& file : {asXls(grid, 8), asOds(grid), asXmlSpreadsheet(grid),
                                       biffStream(5, label(0, 0, "a") + label(1, 0, "b"))}) {
            for (Index tenths = 1; tenths < 9; ++tenths) {
                CHECK_CONTAINS(errorOf([&] { tableOf(file.first(file.size() * tenths / 10)); }), "damaged");
            }
        }
    }

    void readingReportsProgressAndCanBeCancelled() {
        const Grid grid = Grid{{QString("a"), QString("b")}} + Grid(300, {1.5, 2.5});
        for (const QByteArray& file : {asXls(grid, 8), asXlsx(grid), asOds(grid), asXmlSpreadsheet(grid),
                                       asHtml(grid), QByteArray("a,b\n1,2")}) {
            RunMonitor monitor;
            const auto read = [&] {
                io::SourceFacts facts;
                io::importTable({.bytes = file}, {}, facts, RunContext(0, &monitor));
            };
            read();
            QVERIFY(monitor.progress() > 0.8);
            monitor.cancel();
            QCOMPARE(errorOf<Cancelled>(read), "cancelled");
        }
    }
};

COVARIA_TEST(WorkbookFormatsTest)

}  // namespace covaria::test

#include "workbook_formats_test.moc"
