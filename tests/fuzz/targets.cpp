#include "tests/fuzz/targets.h"

#include "core/io/import.h"
#include "core/io/values/date_phrases.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/short_decimal.h"
#include "core/io/workbook/stored_cells.h"
#include "core/prepare/formula/formula.h"
#include "core/prepare/formula/tokens.h"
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

bool importAny(const QByteArray& bytes, const io::ImportOptions& options = {}) {
    io::SourceFacts facts;
    try {
        checkTable(io::importTable({.bytes = bytes}, options, facts, RunContext()));
        return true;
    } catch (const DataError& error) {
        require(*error.what() != 0, "an error has a message");
        return false;
    }
}

/// The first byte chooses the settings.
bool importText(const QByteArray& bytes) {
    const int choice = bytes.isEmpty() ? 0 : bytes.front() & 31;
    io::ImportOptions options{.keepTotals = choice == 1, .sentinelsMissing = choice == 2};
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
    } else if (choice >= 16) {
        options.transpose = choice == 16;
        options.table = choice == 17 ? std::optional<Index>(2) : std::nullopt;
        options.filledDown = choice == 18 ? QStringList("a") : QStringList();
        options.dateOrder = choice == 19 ? std::optional(io::DateOrder::YearFirst) : std::nullopt;
        options.belowLimit = static_cast<io::BelowLimit>(choice % 4);
        options.encoding = QStringList{"shift_jis", "gb18030", "windows-949"}.value(choice - 20);
    } else if (choice >= 12) {
        options.types["a"] = columnKinds[choice - 12];
    }
    return importAny(bytes.mid(1), options);
}

bool parseValue(const QByteArray& bytes) {
    const std::string_view text(bytes.constData(), bytes.size());
    io::RawCell plain;
    const std::optional<io::NumberReadings> number = io::parseNumber(text);
    if (io::scanPlainNumber(bytes.begin(), bytes.end(), false, plain) == bytes.end() && !text.empty()) {
        require(number && number->withPoint == plain.value, "the fast and the general number parsers agree");
    }
    const QByteArray padded = bytes + QByteArray(io::shortDecimalReach, ';');
    if (io::scanShortDecimal(padded.begin(), false, plain) == padded.begin() + bytes.size()) {
        require(number && number->withPoint == plain.value, "the short and the general number parsers agree");
    }
    const std::optional<io::DateReadings> date = io::parseDate(text);
    require(std::isfinite(io::parseDuration(text).value_or(0)), "a duration is finite");
    require(!date || date->dayFirst || date->monthFirst, "a date has a reading");
    require(!std::isinf(io::excelNumber(io::storedNumber(text).value, io::styleOfFormat(text), true).value),
            "a stored number is finite");
    return number || date;
}

/// The parts of a workbook, with a zero byte between them: a fuzzer cannot get past a zip's checksums.
bool importXlsxParts(const QByteArray& bytes) {
    const QByteArrayList contents = bytes.split(0);
    io::ZipParts parts = xlsxParts({{"S", ""}});
    Index next = 0;
    for (QByteArray& content : parts) {
        content = contents.value(next++);
    }
    return importAny(io::zipped(parts, io::Compression::None), {.allSheets = bytes.size() % 2 == 0});
}

/// The first byte says whether the rest is an archive, or is to be packed: a fuzzer cannot get past
/// checksums.
bool importPacked(const QByteArray& bytes) {
    const QByteArray rest = bytes.mid(1);
    const int choice = bytes.isEmpty() ? 0 : bytes.front() & 3;
    if (choice < 2) {
        return importAny(choice == 0 ? rest : gzipped(rest), {.renames = {"a=b c"}});
    }
    return importAny(
        io::zipped({{"a.csv", rest}, {"b.csv", rest.left(rest.size() / 2)}}, io::Compression::None),
        {.keepTitles = true, .allSheets = choice == 3});
}

bool computeFormula(const QByteArray& bytes) {
    const Table table{.columns = {{.name = "a", .values = {0.2, -1e6}},
                                  {.name = "b", .values = {missingValue, 0}},
                                  {.name = "t", .kind = ColumnKind::DateTime, .values = {1.7e9, 1.8e9}}},
                      .sourceRows = {2, 3}};
    try {
        QStringList warnings;
        const Column result =
            prepare::evaluateFormula(table, {.formula = QString::fromUtf8(bytes)}, warnings, RunContext());
        require(std::ssize(result.values) == 2 && !std::isinf(result.values[0]),
                "a formula gives a value or a gap in each row");
        return true;
    } catch (const prepare::FormulaError&) {
        return false;
    }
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
    const QByteArray cells =
        "<row r='1'><c r='A1' t='s'><v>0</v></c><c "
        "t='inlineStr'><is><t>a&amp;_x000D_</t></is></c></row><row><c "
        "s='1'><v>45292.5</v></c><c t='b'><f>1</f><v>1</v></c></row><mergeCells><mergeCell "
        "ref='A2:A3'/></mergeCells>";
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
          {"@Title\na;b;c\n°C;bar;-\n1,5;\"x\ny\";01/02/2024\n-999;z;13/02/2024\nTotal;;\n",
           "Ctag,time,value\na,2024-01-01 10:00,1\nb,2024-01-01 10:01,On\n",
           "@a   b c   d\n1   2.5   x y\n22        z\n3   4.5   w\n",
           "@lot,a,b\nUSL,9,9\nK1,<0.5,75%\nK2,2.5,70\nK3,3.5,\"\nK4,#-1,\"\nMean,3,72\n",
           "@lot,a,b\nK1,1,2\nK2,3,4\nlot,b,a\nK5,1,2\n\nx,y\n1,2\nEND\n",
           "@A,,B,\n2025-10-26 2:00,1,2025-10-26 2:30,5\n2025-10-26 2:00,2,2025-10-26 3:30,6\n",
           "Csample,test,result,q\nS1,a,1.5,192\nS1,b,2.5,0\nS2,a,3.5,192\nS2,b,4.5,192\n",
           "@a,b,,c,d\n1,2,,,\n3,4,,e,f\n5,6,,7,8\n", "@\"a;b\"\n\"1;2\"\n\"3;4\"\n",
           "T\x89\xB7\x93\x78,b\n1,\x82\n2,\xFF\x88\n"}}},
        {"values",
         {parseValue,
          {"-1 234,5e3 %", "(€1.234,50)", "12-Mar-2024 1:02:03.5 PM +01:00", "[$-409]d\\-mmm;@", "0.125",
           "ND<10", "PT1H30M", "Mon Feb 17 06:00:00 CET 2025", "6:00 p. m. 17/fev/25"}}},
        {"xlsx", {importXlsxParts, {xlsxParts({{"S", cells}}, {"name"}).values().join('\0')}}},
        {"ods",
         {behind("<office:document >"),
          {"<spreadsheet><table name='S'>" + odsRows + "</table></spreadsheet></office:document>"}}},
        {"xml", {whole, {asXmlSpreadsheet(grid)}}},
        {"html",
         {whole,
          {asHtml(grid), "MIME-Version: 1.0\ntext/html quoted-printable\n<table><tr><td rowspan=3D2 "
                         "colspan=2>&deg;=\n<style>a</style><tr><td sdval=1>2</table>--"}}},
        {"archive",
         {importPacked,
          {"0" + gzipped("a,b\n1,2\n") + gzipped("3,4\n"),
           "0" + io::zipped({{"a.csv", "a,b\n1,2\n"}, {"b.txt", "c\n3\n"}}),
           "1Lot,Time\n007,20250304060000\n24.10,20250304T07\n", "2Part 1\na,b\n1,2\nPart 2\na,b\n3,4\n"}}},
        {"formula",
         {computeFormula,
          {R"(=SI(ET(a>0,5;[@b]<>"");ARRONDI(--a*5%;1);NOT(t>20250101)))",
           "not -max(a, 1,5)^2 & (t - t) * 24", "weekday(date(a, 2, 3), 1) + mod(previous(a, 1h), 0.1)"}}},
        {"compound", {whole, {asXls(grid, 8), asXls(grid + Grid(100, {1.5, 2.5, 3.5}), 5)}}},
        {"biff", {whole, {biffStream(5, biffCells), asXls(grid, 8).mid(512, 512)}}}};
}

}  // namespace

const QMap<QByteArray, FuzzTarget>& fuzzTargets() {
    static const QMap<QByteArray, FuzzTarget> targets = createTargets();
    return targets;
}

}  // namespace covaria::test
