#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QStringEncoder>

namespace covaria::test {

class TextImportTest : public QObject {
    Q_OBJECT

private slots:
    void windowsTextKeepsTheSignsThatLatin1Lacks() {
        QCOMPARE(tableOf("a\x80\x89\x9C,b\n1,2\n4,5\n").columns[0].name, "a€‰œ");
    }

    void dialectsReadAlike_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("plain") << QByteArray("Débit,state\n0.435,on a\n-12.5,off b\n");
        QTest::newRow("semicolons") << QByteArray("Débit;state\r\n0,435;on a\r\n-12,5;off b\r\n");
        QTest::newRow("tabs") << QByteArray("\xEF\xBB\xBF"
                                            "Débit\tstate\r0,435\ton a\r−12,5\toff b");
        QTest::newRow("quoted") << QByteArray("\"Débit\",\"state\"\n\"0,435\",on a\n\"-12,5\",off b\n");
        QTest::newRow("declared") << QByteArray("sep=|\nDébit|state|\n0.435|on a|\n\n-12.5|off b|\n");
        QTest::newRow("latin") << QByteArray("D\xE9"
                                             "bit,state\n0.435,on a\n-12.5,off b\n");
        const QString text = "\uFEFFDébit,state\n0.435,on a\n-12.5,off b\n";
        QTest::newRow("utf-16") << QByteArray(QStringEncoder(QStringEncoder::Utf16LE).encode(text));
    }

    void dialectsReadAlike() {
        QFETCH(QByteArray, bytes);
        QCOMPARE(cellsOf(tableOf(bytes)), "Débit|state\n0.435|on a\n-12.5|off b");
    }

    void kindsAreRecognised() {
        const Table table = tableOf("a,b,c,d\n1,13/02/2024 10:00,true,x\nBad,01/03/2024 11:30,FALSE,y\n");
        QCOMPARE(cellsOf(table), "a|b|c|d\n1|2024-02-13 10:00:00|true|x\n|2024-03-01 11:30:00|false|y");
        QCOMPARE(table.columns[0].kind, ColumnKind::Numeric);
        QCOMPARE(table.columns[1].kind, ColumnKind::DateTime);
        QCOMPARE(table.columns[2].kind, ColumnKind::Boolean);
        QCOMPARE(table.columns[3].kind, ColumnKind::Text);
    }

    void whatIsNoTableGetsAMessage() {
        CHECK_CONTAINS(errorOf([] { tableOf(""); }), "empty");
        CHECK_CONTAINS(errorOf([] { tableOf("a,b\n"); }), "no data rows");
        CHECK_CONTAINS(errorOf([] { tableOf("a,b\n1,2\n3,\"4"); }), "row 3 is never closed");
        CHECK_CONTAINS(errorOf([] { tableOf(QByteArray(500, '\1')); }), "neither text nor a spreadsheet");
        CHECK_CONTAINS(errorOf([] { io::importFile("absent.csv", {}, RunContext()); }), "no such file");
    }
};

COVARIA_TEST(TextImportTest)

}  // namespace covaria::test

#include "text_import_test.moc"
