#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "tests/support/xlsx_parts.h"

namespace covaria::test {

class XlsxTest : public QObject {
    Q_OBJECT

    static io::ZipParts workbook() {
        return xlsxParts(
            {{"Cover",
              "<row><c t='str'><v>Export</v></c></row><row><c t='str'><v>See the next sheet</v></c></row>"},
             {"Data", "<row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='inlineStr'><is><t>a &amp; "
                      "b</t></is></c></row>"
                      "<row r='2'><c r='A2' s='1'><v>45292.5</v></c><c r='B2'><f>1/4</f><v>0.25</v></c></row>"
                      "<row r='4'><c r='A4' s='1'><v>45293</v></c><c r='B4' t='e'><v>#DIV/0!</v></c></row>"}},
            {"time"});
    }

private slots:
    void theFirstSheetWithDataIsRead() {
        const io::Import import = importBytes(io::zipped(workbook()));
        QCOMPARE(cellsOf(import.table), "time|a & b\n2024-01-01 12:00:00|0.25\n2024-01-02|");
        QCOMPARE(import.facts.sheet, "Data");
        QCOMPARE(import.table.sourceRows, std::vector<std::int32_t>({2, 4}));
    }

    void anUnknownSheetListsTheOthers() {
        CHECK_CONTAINS(errorOf([] { tableOf(io::zipped(workbook()), {.sheet = "Nope"}); }),
                       "“Cover” and “Data”");
    }

    void aTruncatedWorkbookGetsAMessage() {
        const QByteArray bytes = io::zipped(workbook());
        for (Index length = 4; length < bytes.size(); length += 97) {
            CHECK_CONTAINS(errorOf([&] { tableOf(bytes.first(length)); }), "Cannot open");
        }
    }
};

COVARIA_TEST(XlsxTest)

}  // namespace covaria::test

#include "xlsx_test.moc"
