#include "tests/fuzz/targets.h"

#include "core/io/import.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/short_decimal.h"
#include "core/io/workbook/stored_cells.h"
#include "tests/support/xls_writer.h"
#include "tests/support/xlsx_parts.h"

#include <QSet>
#include <QTimeZone>

#include <cmath>

namespace covaria::test {

namespace {

void checkTable(const Table& table) {
    QSet<QString> names;
    for (const Column& column : table.columns) {
        names << column.name;
        require(!column.name.isEmpty() && std::ssize(column.values) == table.rowCount(),
                "a column has a name, and a cell in each row");
        for (Index row = 0; row < table.rowCount(); row += 1 + row / 20) {
            require(!std::isinf(column.values[row]) &&
                        column.text(row).isEmpty() == std::isnan(column.values[row]),
                    "a cell is finite or missing");
        }
    }
    require(table.rowCount() > 0 && !names.isEmpty() && names.size() == table.columnCount(),
            "a table has rows, and names that differ");
}

bool importAny(const QByteArray& bytes, const ImportOptions& options = {}) {
    SourceFacts facts;
    try {
        checkTable(importTable({.bytes = bytes}, options, facts, RunContext()));
        return true;
    } catch (const DataError& error) {
        require(*error.what() != 0, "an error has a message");
        return false;
    }
}

/// The first byte chooses the settings.
bool importText(const QByteArray& bytes) {
    const int choice = bytes.isEmpty() ? 0 : bytes.front() & 15;
    ImportOptions options{.keepTotals = choice == 1, .sentinelsMissing = choice == 2};
    if (choice == 3 || choice == 4) {
        options.pivot = {.hold = choice == 4};
    } else if (choice == 5) {
        options.range = {2, 9, 1, 3};
        options.missingCodes = {"1", "x"};
    } else if (choice == 6) {
        options.headerRow = 2;
        options.unitsRow = 1;
    } else if (choice == 7) {
        options.separator = ' ';
        options.dataRow = 3;
    } else if (choice >= 12) {
        options.types["a"] = columnKinds[choice - 12];
    }
    return importAny(bytes.mid(1), options);
}

bool parseValue(const QByteArray& bytes) {
    const std::string_view text(bytes.constData(), bytes.size());
    RawCell plain;
    const std::optional<NumberReadings> number = parseNumber(text);
    if (scanPlainNumber(bytes.begin(), bytes.end(), false, plain) == bytes.end() && !text.empty()) {
        require(number && number->withPoint == plain.value, "the fast and the general number parsers agree");
    }
    const QByteArray padded = bytes + QByteArray(shortDecimalReach, ';');
    if (scanShortDecimal(padded.begin(), false, plain) == padded.begin() + bytes.size()) {
        require(number && number->withPoint == plain.value, "the short and the general number parsers agree");
    }
    const std::optional<DateReadings> date = parseDate(text);
    require(!date || date->dayFirst || date->monthFirst, "a date has a reading");
    require(!std::isinf(excelNumber(storedNumber(text).value, styleOfFormat(text), true).value),
            "a stored number is finite");
    return number || date;
}

/// The parts of a workbook, with a zero byte between them: a fuzzer cannot get past a zip's checksums.
bool importXlsxParts(const QByteArray& bytes) {
    const QByteArrayList contents = bytes.split(0);
    ZipParts parts = xlsxParts({{"S", ""}});
    Index next = 0;
    for (QByteArray& content : parts) {
        content = contents.value(next++);
    }
    return importAny(zipped(parts, Compression::None));
}

QMap<QByteArray, FuzzTarget> createTargets() {
    const Grid grid{
        {QString("a"), QString("b é"), QString("c")},
        {1.5, QString("x"), true},
        {QVariant(), QString("yy"), QDateTime::fromSecsSinceEpoch(1'700'000'000, QTimeZone::utc())}};
    const auto whole = [](const QByteArray& bytes) { return importAny(bytes); };
    const auto behind = [](const QByteArray& start) {
        return [start](const QByteArray& bytes) { return importAny(start + bytes); };
    };
    const QByteArray cells = "<row r='1'><c r='A1' t='s'><v>0</v></c><c "
                             "t='inlineStr'><is><t>a&amp;_x000D_</t></is></c></row><row><c "
                             "s='1'><v>45292.5</v></c><c t='b'><f>1</f><v>1</v></c></row>";
    const QByteArray odsRows =
        "<table-row><table-cell number-columns-repeated='2'><p>a<s/>b</p></table-cell></table-row><table-row "
        "number-rows-repeated='3'><table-cell value-type='float' value='1.5'/><table-cell value-type='time' "
        "time-value='PT1H2M3.5S'/><table-cell value-type='date' date-value='2024-01-01'/></table-row>";
    const QByteArray biffCells = biffCell(0x204, 0, 0, littleEndian(1, 2) + "a") +
                                 biffCell(0x27E, 1, 0, littleEndian(0x3FF80000, 4), 1) +
                                 biffCell(0x06, 2, 0, littleEndian(0xFFFFULL << 48U, 8)) +
                                 biffRecord(0x207, littleEndian(1, 2) + "b");
    return {
        {"text",
         {importText,
          {"0Title\na;b;c\n°C;bar;-\n1,5;\"x\ny\";01/02/2024\n-999;z;13/02/2024\nTotal;;\n",
           "3tag,time,value\na,2024-01-01 10:00,1\nb,2024-01-01 10:01,On\n",
           "0a   b c   d\n1   2.5   x y\n22        z\n3   4.5   w\n"}}},
        {"values",
         {parseValue,
          {"-1 234,5e3 %", "(€1.234,50)", "12-Mar-2024 1:02:03.5 PM +01:00", "[$-409]d\\-mmm;@", "0.125"}}},
        {"xlsx", {importXlsxParts, {xlsxParts({{"S", cells}}, {"name"}).values().join('\0')}}},
        {"ods",
         {behind("<office:document >"),
          {"<spreadsheet><table name='S'>" + odsRows + "</table></spreadsheet></office:document>"}}},
        {"xml", {whole, {asXmlSpreadsheet(grid)}}},
        {"html",
         {whole,
          {asHtml(grid), "MIME-Version: 1.0\ntext/html quoted-printable\n<table><tr><td rowspan=3D2 "
                         "colspan=2>&deg;=\n<style>a</style><tr><td sdval=1>2</table>--"}}},
        {"compound", {whole, {asXls(grid, 8), asXls(grid + Grid(100, {1.5, 2.5, 3.5}), 5)}}},
        {"biff", {whole, {biffStream(5, biffCells), asXls(grid, 8).mid(512, 512)}}}};
}

}  // namespace

const QMap<QByteArray, FuzzTarget>& fuzzTargets() {
    static const QMap<QByteArray, FuzzTarget> targets = createTargets();
    return targets;
}

}  // namespace covaria::test
