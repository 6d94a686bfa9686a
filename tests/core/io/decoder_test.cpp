#include "core/io/text/decoder.h"
#include "tests/support/test.h"

namespace covaria::test {

class DecoderTest : public QObject {
    Q_OBJECT

private slots:
    /// The bytes are what Python's codecs give.
    void aTextIsTheSameWhereverItIsCut_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        const auto add = [](const char* encoding, const char* hex, const QString& text) {
            QTest::newRow(encoding) << QByteArray::fromHex(hex) << text;
        };
        add("windows-1252", "439c757220b0432c80", "Cœur °C,€");
        add("windows-1250", "546c6f759a9d6b612cbf", "Tloušťka,ż");
        add("windows-1251", "c1f0e0ea2c31", "Брак,1");
        add("ISO-8859-2", "546c6f75b9bb6b612cbf", "Tloušťka,ż");
        add("ISO-8859-7", "d0dfe5f3e7", "Πίεση");
        add("KOI8-R", "e2d2c1cb", "Брак");
        add("IBM850", "477294e165", "Größe");
        add("macintosh", "47729aa765", "Größe");
        add("Shift_JIS", "89b79378312c955cb188b397cd", "温度1,表ｱ圧力");
        add("EUC-JP", "b2b9c5d9312cb0b5cecf", "温度1,圧力");
        add("GBK", "cec2b6c8312cd1b9c1a6", "温度1,压力");
        add("Big5", "b7c5abd7312ca55cb276", "溫度1,功率");
        add("EUC-KR", "bfc2b5b5312cbed0b7c2", "온도1,압력");
        add("GB18030", "cec2b6c8312c8130853881308535d1b9c1a6", "温度1,µ²压力");
    }

    void aTextIsTheSameWhereverItIsCut() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, text);
#ifdef Q_OS_WIN
        if (const unsigned number = io::codePageNumber(QTest::currentDataTag());
            number == 54936 && !io::windowsDecoding(number)) {
            QSKIP("Wine 8 lacks this code page, which Windows has.");
        }
#endif
        for (qsizetype cut = 0; cut <= bytes.size(); ++cut) {
            io::Decoder decoder(QTest::currentDataTag());
            const QString start = decoder.decode(bytes.first(cut));
            QCOMPARE(start + decoder.decode(bytes.sliced(cut)), text);
        }
    }

    /// As Microsoft's list of code page identifiers gives them.
    void aNameGivesItsNumberOnWindows() {
        QCOMPARE(io::codePageNumber("Shift_JIS"), 932U);
        QCOMPARE(io::codePageNumber("windows-1251"), 1251U);
        QCOMPARE(io::codePageNumber("IBM850"), 850U);
        QCOMPARE(io::codePageNumber("ISO-8859-15"), 28605U);
        QCOMPARE(io::codePageNumber("x-mac-cyrillic"), 10007U);
        QCOMPARE(io::codePageNumber("windows-"), 0U);
    }

    void anUnknownEncodingIsNamed() {
        CHECK_CONTAINS(errorOf([] { io::Decoder("windows-99"); }), "“windows-99” is not known");
    }
};

COVARIA_TEST(DecoderTest)

}  // namespace covaria::test

#include "decoder_test.moc"
