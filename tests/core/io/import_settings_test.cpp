#include "core/views/source.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

namespace covaria::test {

class ImportSettingsTest : public QObject {
    Q_OBJECT

    static QByteArray historian() {
        return "Tag,Time,Value,Unit,Quality\nT1,2024-05-01 10:00:10,10,°C,Good\nT1,2024-05-01 "
               "10:00:40,20,°C,Good\nPump,2024-05-01 10:00:00,Running,,Good\nT1,2024-05-01 "
               "10:01:00,999,°C,Bad\nT1,2024-05-01 10:02:00,40,°C,Good\nPump,2024-05-01 "
               "10:04:30,Stopped,,Good\n";
    }

private slots:
    void layoutsAndValues_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("table");
        const auto add = [](const char* name, const QByteArray& text, const QString& table) {
            QTest::newRow(name) << text << table;
        };
        add("declared separator", "sep=;\na,x;b\n1;2\n", "a,x|b\n1|2");
        add("groups and units", "Line 3\nInlet,,Outlet,\nT,P,T,P\n°C,bar,°C,bar\n1,2,3,4\n5,6,7,8\n",
            "Inlet T (°C)|Inlet P (bar)|Outlet T (°C)|Outlet P (bar)\n1|2|3|4\n5|6|7|8");
        add("totals and footer", "id,a\nx,1\ny,2\nTotal,3\n\nPrinted on Monday\n", "id|a\nx|1\ny|2");
        add("trailing separators", "a;b;;\n1;2;;\n;;;\n3;4;;\n", "a|b\n1|2\n3|4");
        add("repeated and empty names", "a,,a\n1,2,3\n", "a|Column 2|a (2)\n1|2|3");
        add("mark by column", "a;b\n0,435;1.234,5\n1,250;−2,5\n", "a|b\n0.435|1234.5\n1.25|-2.5");
        add("shifts", "shift,a\n06:00-14:00,1\n16:00-00:00,2\n", "shift|a\n06:00-14:00|1\n16:00-00:00|2");
        add("percent", "a,b\n12.5%,1\n7 %,2\n", "a|b\n0.125|1\n0.07|2");
        add("status words", "a,b\n1.5,1\nBad,2\nI/O Timeout,3\n#N/A,4\n--,5\n", "a|b\n1.5|1\n|2\n|3\n|4\n|5");
        add("day first", "d,a\n01/02/2024,1\n13/02/2024,2\n", "d|a\n2024-02-01|1\n2024-02-13|2");
        add("aligned with gaps",
            "Run 7 of the pilot plant\n\nTime                  Inlet temp   Flow  State\n2024-01-01 10:00:00 "
            "        12.5    3.0  hot mill\n2024-01-01 11:00:00                 4.0  cold\n2024-01-01 "
            "12:00:00        113.5   -5.0  cold\n",
            "Time|Inlet temp|Flow|State\n2024-01-01 10:00:00|12.5|3|hot mill\n2024-01-01 "
            "11:00:00||4|cold\n2024-01-01 12:00:00|113.5|-5|cold");
        add("dates without their format", "Date,a\n45292,45292\n45293.5,45293\n",
            "Date|a\n2024-01-01|45292\n2024-01-02 12:00:00|45293");
        add("dashes for units, and a closing rule", "lot,a,b\n,-,-\nL1,1,2\nL2,3,4\nL3,5,7\n=====\n",
            "lot|a|b\nL1|1|2\nL2|3|4\nL3|5|7");
        add("ragged spaces", "a b c\n1 22 333\n4444 5 6\n7 88 9\n", "a|b|c\n1|22|333\n4444|5|6\n7|88|9");
    }

    void layoutsAndValues() {
        QFETCH(QByteArray, text);
        QFETCH(QString, table);
        QCOMPARE(cellsWith(text), table);
        // Each guess, given back as a setting, reads the same table.
        QVariantMap guesses = views::guessedSettings(readWith(text).facts);
        guesses.remove("range");
        QCOMPARE(cellsWith(text, guesses), table);
    }

    void guessesCanBeOverruled() {
        QCOMPARE(cellsWith("a;b\n1,234;01/02/2024\n", {{"decimal", "point"}, {"date-order", "month-first"}}),
                 "a|b\n1234|2024-01-02");
        QCOMPARE(cellsWith("a~b\n1~2\n", {{"separator", "~"}}), "a|b\n1|2");
        QCOMPARE(cellsWith("\xC4\n1\n", {{"encoding", "windows-1251"}}), "Д\n1");
        QCOMPARE(cellsWith("400,517\n1,2\n", {{"header-row", 1}}), "400|517\n1|2");
        QCOMPARE(cellsWith("a,b\nc,d\n", {{"header-row", 0}}), "Column 1|Column 2\na|b\nc|d");
        QCOMPARE(cellsWith("id,a\nx,1\ny,2\nTotal,3\n", {{"keep-totals", true}}), "id|a\nx|1\ny|2\nTotal|3");
        const QByteArray wide = "x,a,b,y\n0,1,2,0\n0,3,4,0\n0,5,6,0\n";
        QCOMPARE(cellsWith(wide, {{"range", "B1:C3"}}), "a|b\n1|2\n3|4");
        CHECK_CONTAINS(warningsWith(wide, {{"range", "B1:C3"}}), "1 row below the range");
        QCOMPARE(cellsWith(wide, {{"range", "c:c"}, {"data-row", 3}}), "b\n4\n6");
    }

    void theLastRowOfALargeFileCanDecide() {
        const io::Import import =
            readWith("a;b;c\n" + QByteArray("1;2;x\n").repeated(400'000) + "3,5;Bad;caf\xE9\n");
        QCOMPARE(import.facts.encoding, "windows-1252");
        QCOMPARE(import.table.columns[0].values.back(), 3.5);
        QCOMPARE(import.table.columns[1].unreadCells, 1);
        QCOMPARE(import.table.columns[2].levels, QStringList({"café", "x"}));
        QCOMPARE(import.table.sourceRows.back(), 400'002);
    }

    void ambiguityIsToldOnce() {
        CHECK_CONTAINS(warningsWith("d,a\n01/02/2024,1\n01/03/2024,2\n"), "day or the month");
        const QByteArray many =
            QByteArray("1.5,").repeated(40) + "1\n" + QByteArray("Bad,").repeated(40) + "1\n";
        const Table table = readWith(many, {{"header-row", 0}}).table;
        QCOMPARE(table.warnings.size(), 6);
        QCOMPARE(table.columns[39].unreadCells, 1);
    }

    void risingDaysWithTimesAreDatesUnderAnyName() {
        QByteArray text = "Rolled at,Flow\n";
        for (int row = 0; row < 12; ++row) {
            text += QByteArray::number(45'292 + row / 144.0, 'f', 6) + ',' +
                    QByteArray::number(45'292 + row % 5 / 144.0, 'f', 6) + '\n';
        }
        const Table table = readWith(text).table;
        QCOMPARE(table.columns[0].kind, ColumnKind::DateTime);
        QCOMPARE(table.columns[1].kind, ColumnKind::Numeric);
    }

    void aChangeOfTypeLosesNothing() {
        const QString text = "code\n007\n1.50\n1.50E+03\nNA\n0.12345678901234567890\n12345678901234567890";
        QCOMPARE(cellsWith(text.toUtf8(), {{"type", "code=text"}}), text);
        QCOMPARE(cellsWith("a,b,c,d\n45292.5,20240131,1700000000,yes\n",
                           {{"type", QStringList{"a=datetime", "b=datetime", "c=datetime", "d=boolean"}}}),
                 "a|b|c|d\n2024-01-01 12:00:00|2024-01-31|2023-11-14 22:13:20|true");
        QCOMPARE(
            cellsWith("a=b,t\nA1,0:01:30\n7,0:02:00\n", {{"type", QStringList{"a=b=numeric", "t=numeric"}}}),
            "a=b|t\n|90\n7|120");
    }

    void sentinelsArePointedOutAndCleared() {
        const QByteArray text = "a;b;c\n1,5;-200;999\n-200,0;-190;980\n2,5;150;900\n";
        const io::Import import = readWith(text);
        QCOMPARE(import.facts.sentinels.size(), 1);
        CHECK_CONTAINS(import.table.warnings.join(u' '), "-200 fills 1 cell of “a”");
        QCOMPARE(cellsWith(text, {{"sentinels-missing", true}}),
                 "a|b|c\n1.5|-200|999\n|-190|980\n2.5|150|900");
        QCOMPARE(cellsWith(text + "x1;X1;1\n", {{"missing", "-200,x1"}}),
                 "a|b|c\n1.5||999\n|-190|980\n2.5|150|900\n||1");
    }

    void longExportsPivot() {
        CHECK_CONTAINS(warningsWith(historian()), "--pivot");
        QCOMPARE(cellsWith(historian(), {{"interval", "1min"}}),
                 "Time|Pump|T1 (°C)\n2024-05-01 10:00:00|Running|15\n2024-05-01 10:01:00||\n2024-05-01 "
                 "10:02:00||40\n2024-05-01 10:04:00|Stopped|");
        QCOMPARE(
            cellsWith(historian(), {{"interval", "60"}, {"hold", true}, {"pivot-summary", "last"}}),
            "Time|Pump|T1 (°C)\n2024-05-01 10:00:00|Running|20\n2024-05-01 10:01:00|Running|\n2024-05-01 "
            "10:02:00|Running|40\n2024-05-01 10:03:00|Running|40\n2024-05-01 10:04:00|Stopped|40");
        const io::Import split =
            readWith("day,hour,name,v\n2024-05-01,10:00,a,1\n2024-05-01,10:10,a,2\n2024-05-01,10:10,b,3\n",
                     {{"pivot", true}});
        QCOMPARE(cellsOf(split.table), "day|a|b\n2024-05-01 10:00:00|1|\n2024-05-01 10:10:00|2|3");
        QCOMPARE(views::guessedSettings(split.facts)["interval"], "10min");
        CHECK_CONTAINS(errorOf([] {
                           readWith("t,tag,value\n2000-01-01,a,1\n2024-01-01,a,2\n",
                                    {{"interval", "1ms"}, {"hold", true}});
                       }),
                       "longer interval");
    }

    void wrongSettingsSayHowToWriteThem() {
        for (const auto& [key, value] :
             {std::pair{"range", "F9:A1"}, {"separator", "ab"}, {"interval", "soon"}, {"type", "a=colour"}}) {
            const QVariantMap settings{{key, value}};
            CHECK_CONTAINS(errorOf<UsageError>([&] { readWith("a\n1", settings); }),
                           QStringLiteral("--") + key);
        }
        CHECK_CONTAINS(errorOf([] { readWith("a\n1", {{"type", "b=text"}}); }), "no column named “b”");
        CHECK_CONTAINS(errorOf([] { readWith("a\n1", {{"header-row", 9}}); }), "Row 9");
    }

    void theInterfaceLanguageChangesNoNumber() {
        const QLocale usual;
        QLocale::setDefault(QLocale("de_DE"));
        const QString table = cellsWith("a,b\n1.234,-9.5\n", {{"missing", "-9.5"}});
        QLocale::setDefault(usual);
        QCOMPARE(table, "a|b\n1.234|");
    }

    void aTimeInNumbersIsNotTakenForTheValues() {
        QCOMPARE(cellsWith("time,tag,pv\n45413.5,a,1\n45413.5,b,2\n45413.25,a,3\n",
                           {{"pivot", true}, {"interval", "6h"}}),
                 "time|a|b\n2024-05-01 06:00:00|3|\n2024-05-01 12:00:00|1|2");
    }

    void aSecondFileKeepsTheTypesOfTheColumnsThatItHas() {
        const io::ImportOptions options =
            io::optionsForSecondFile({{"type", QStringList{"grade=text", "gone=text"}}});
        QCOMPARE(cellsOf(tableOf("grade,a\n1.10,1\n", options)), "grade|a\n1.10|1");
    }
};

COVARIA_TEST(ImportSettingsTest)

}  // namespace covaria::test

#include "import_settings_test.moc"
