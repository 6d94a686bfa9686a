#include "core/base/random.h"
#include "core/data/stack.h"
#include "core/io/csv_writer.h"
#include "tests/support/reading.h"
#include "tests/support/sheet_writers.h"
#include "tests/support/test.h"
#include "tests/support/xlsx_parts.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTimeZone>

namespace covaria::test {

class ValueRulesTest : public QObject {
    Q_OBJECT

    /// The first column of a file that has these cells, which bars divide, beside a counter.
    static QString readAs(const QByteArray& cells, const QVariantMap& settings = {}) {
        QByteArray text = "x\tn\n";
        int count = 0;
        for (const QByteArray& cell : cells.split('|')) {
            text += cell + '\t' + QByteArray::number(++count) + '\n';
        }
        return firstColumn(readWith(text, settings).table);
    }
    static QString firstColumn(const Table& table) {
        QStringList cells;
        for (Index row = 0; row < table.rowCount(); ++row) {
            cells << table.columns[0].text(row);
        }
        return cells.join(u'|');
    }
    static io::ZipParts bookOf(const QByteArrayList& cells) {
        return xlsxParts(
            {{"S", "<row><c t='s'><v>0</v></c></row><row>" + cells.join("</row><row>") + "</row>"}}, {"x"});
    }
    static QString firstColumn(const io::ZipParts& parts) {
        return firstColumn(tableOf(io::zipped(parts, io::Compression::None)));
    }

private slots:
    void cellsAreRead_data() {
        QTest::addColumn<QByteArray>("cells");
        QTest::addColumn<QString>("values");
        const auto add = [](const char* rule, const QByteArray& cells, const QString& values) {
            QTest::newRow(rule) << cells << values;
        };
        add("below a limit", "0.3|<0.010|ND<10|>50", "0.3|0.005|5|50");
        add("fault codes", "1.5|#-1|Err 5|2.5", "1.5|||2.5");
        add("percent among percentages", "71|75%|73|74", "71|75|73|74");
        add("percent among fractions", "0.71|75%|0.73|0.74", "0.71|0.75|0.73|0.74");
        add("percent among ppm", "300 ppm|0.5 %|400 ppm", "300 ppm|0.5 %|400 ppm");
        add("hours past a day", "26:30:00|01:00:00", "95400|3600");
        add("brief times out of order", "00:04:10|00:02:30", "250|150");
        add("durations in words", "1h 30min|PT2H|2 days 00:00:01", "5400|7200|172801");
        add("year first", "24/11/29|24/11/30|24/12/01", "2024-11-29|2024-11-30|2024-12-01");
        add("time first", "06:15 21/03/2024|07:15 21/03/2024", "2024-03-21 06:15:00|2024-03-21 07:15:00");
        add("other months", "3 mrt 2024|4/out/2024|5-dic-2024", "2024-03-03|2024-10-04|2024-12-05");
        add("weekdays and zones", "Tue Mar 5 06:00:00 UTC 2024|Wednesday, 6 March 2024",
            "2024-03-05 06:00:00|2024-03-06");
        add("afternoons", "21/03/2024 6:15 p. m.|22MAR2024:07:00:00",
            "2024-03-21 18:15:00|2024-03-22 07:00:00");
        add("ditto marks", "dry|\"|\"|wet", "dry|\"|\"|wet");
    }

    void cellsAreRead() {
        QFETCH(QByteArray, cells);
        QFETCH(QString, values);
        QCOMPARE(readAs(cells), values);
    }

    void whatStandsForALowResultIsSaidAndCanBeChosen() {
        CHECK_CONTAINS(warningsWith("x\n3\n<1\n4\n"), "“<1” counts as 0.5");
        QCOMPARE(readAs("3|<1|4", {{"below-limit", "zero"}}), "3|0|4");
        QCOMPARE(readAs("3|<1|4", {{"below-limit", "gap"}}), "3||4");
    }

    void aQuotedLineBreakIsNoStrayMark() {
        QCOMPARE(cellsWith("a,note,b\n1,\"cold,\nthen hot\",2\n3,fine,4\n"),
                 "a|note|b\n1|cold,\nthen hot|2\n3|fine|4");
    }

    void datesThatASpreadsheetHalfConvertedAreMended() {
        const auto stored = [](int month, int day) {
            return QVariantList{QDateTime({2024, month, day}, {0, 0}, QTimeZone::utc())};
        };
        const Grid grid{
            {QString("x")}, stored(11, 3), stored(12, 3), {QString("13/03/2024")}, {QString("14/03/2024")}};
        QCOMPARE(firstColumn(tableOf(asXlsx(grid))), "2024-03-11|2024-03-12|2024-03-13|2024-03-14");
    }

    void formulasThatWereNeverComputedAreGaps() {
        io::ZipParts parts = bookOf({"<c><v>7</v></c>", "<c><f>A2*2</f><v>0</v></c>", "<c><v>8</v></c>"});
        QCOMPARE(firstColumn(parts), "7|0|8");
        parts["xl/workbook.xml"].replace("</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>");
        QCOMPARE(firstColumn(parts), "7||8");
    }

    void numberFormatsGiveDatesAndDurations() {
        const auto formatted = [](const QByteArray& format, const QByteArray& value) {
            io::ZipParts parts = bookOf({"<c s='1'><v>" + value + "</v></c>"});
            parts["xl/styles.xml"] = "<styleSheet><numFmts><numFmt numFmtId='170' formatCode='" + format +
                                     "'/></numFmts><cellXfs><xf/><xf numFmtId='170'/></cellXfs></styleSheet>";
            return firstColumn(parts);
        };
        QCOMPARE(formatted(R"([=0]"";dd/mm/yyyy)", "45292"), "2024-01-01");
        QCOMPARE(formatted("[ss].00", "0.5"), "43200");
        QCOMPARE(formatted("[h]:mm", "1.25"), "108000");
        QCOMPARE(firstColumn(bookOf({"<c t='d'><v>PT20H30M0S</v></c>"})), "73800");
    }

    void aSheetMayBeInUtf16() {
        io::ZipParts parts = bookOf({"<c><v>7</v></c>"});
        QByteArray& sheet = parts["xl/worksheets/sheet1.xml"];
        sheet = QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)
                    .encode(QString::fromUtf8(sheet));
        QCOMPARE(firstColumn(parts), "7");
    }

    void aWebPageMayCountFrom1904() {
        QCOMPARE(firstColumn(tableOf(
                     "<html><head><xml><x:Date1904/></xml></head><table><tr><td>x<tr><td x:num='43830' "
                     "style='mso-number-format:\"yyyy-mm-dd\"'>2024-01-01</table>")),
                 "2024-01-01");
    }

    void aFormulasTextMayStartWithAHash() {
        const auto row = [](const QByteArray& attributes, const QByteArray& text) -> QByteArray {
            return "<table:table-row><table:table-cell office:value-type='string' " + attributes +
                   "><text:p>" + text + "</text:p></table:table-cell></table:table-row>";
        };
        QCOMPARE(firstColumn(tableOf(odsContent(
                     row("", "x") + row("table:formula='of:=B2' office:string-value='#1'", "#1")))),
                 "#1");
    }

    void aFewKanjiAreRecognisedAndBrokenOnesSurvived() {
        const QByteArray names = "\x89\xB7\x93\x78,\x88\xB3\x97\xCD\n";
        QCOMPARE(cellsWith(names + "1,2\n"), "温度|圧力\n1|2");
        QCOMPARE(readWith(names + "1,\x82\n2,\xFF\n", {{"encoding", "shift_jis"}}).table.rowCount(), 2);
    }

    void aWrittenCsvReadsBackAndHoldsNoFormula() {
        const QStringList words{"-X", "+X",   "=1+1", "@a", "'-X", "'",          "NA", "007",
                                "1",  "true", "a,b",  "\"", "é",   "2024-01-01", "Z"};
        const QTemporaryDir folder;
        Random random(3);
        for (int trial = 0; trial < 100; ++trial) {
            Table table{.columns = {{.name = "=n", .unit = trial % 2 == 0 ? "°C" : ""}, {.name = "k"}}};
            QStringList texts;
            for (std::int32_t row = 0; row < 6; ++row) {
                table.columns[0].values.push_back(random.normal());
                texts << words[random.below(words.size())];
                table.sourceRows.push_back(row + 2);
            }
            setTexts(table.columns[1], texts);
            io::writeCsv(table, folder.filePath("t.csv"));
            const QByteArray written = readFile(folder.filePath("t.csv"));
            QCOMPARE(cellsOf(tableOf(written)), cellsOf(table));
            QVERIFY(!written.contains(",=") && !written.contains(",@") && !written.startsWith('='));
            QCOMPARE(written.startsWith("\xEF\xBB\xBF"), trial % 2 == 0 || texts.contains("é"));
        }
    }

    void aWrittenColumnHasOneFormOfStamp() {
        const QTemporaryDir folder;
        io::writeCsv(tableOf("day,hour,instant\n"
                             "2024-01-01,2024-01-01,2024-01-01\n"
                             "2024-01-02,2024-01-01 01:00,\n"
                             ",,2024-01-01 00:00:00.250\n"),
                     folder.filePath("t.csv"));
        QCOMPARE(readFile(folder.filePath("t.csv")),
                 "day,hour,instant\n"
                 "2024-01-01,2024-01-01 00:00:00,2024-01-01 00:00:00.000\n"
                 "2024-01-02,2024-01-01 01:00:00,\n"
                 ",,2024-01-01 00:00:00.250\n");
    }
};

COVARIA_TEST(ValueRulesTest)

}  // namespace covaria::test

#include "value_rules_test.moc"
