#include "core/io/shapes/sheets.h"

#include "core/data/stack.h"
#include "core/io/import_limits.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::io {
namespace {

/// If it cannot be read, the reason is the last of the warnings.
std::optional<Table> readNamed(const TableReader& read, ImportOptions options, const QString& sheet,
                               SourceFacts& facts, const RunContext& context) {
    options.sheet = sheet;
    options.typesMustExist = false;
    try {
        Table table = read(options, facts, context);
        table.name = sheet;
        return table;
    } catch (const DataError& error) {
        facts.warnings = {messageOf(error)};
        return std::nullopt;
    }
}

void suggestStacking(const TableReader& read, const Table& table, qint64 fileSize,
                     const ImportOptions& options, SourceFacts& facts, const RunContext& context) {
    QStringList others = facts.visibleSheets;
    others.removeAll(facts.sheet);
    // Looking into a large workbook again would take as long as reading it did.
    const auto mayContinue = [&](const QString& sheet) {
        SourceFacts ignored;
        const std::optional<Table> next = readNamed(read, options, sheet, ignored, context);
        return next && (continues(table, *next) || next->rowCount() > table.rowCount());
    };
    if (!others.isEmpty() && (fileSize > 2'000'000 || std::ranges::any_of(others.mid(0, 3), mayContinue))) {
        facts.warnings << Tr::tr(
                              "Only the sheet %1 was read, and not %2. If the data is on another sheet, name "
                              "it (--sheet). If the table goes on there, stack all sheets (--all-sheets).")
                              .arg(quoted(facts.sheet), formatNames(others));
    }
}

}  // namespace

Table readSheets(const TableReader& read, qint64 fileSize, const ImportOptions& options, SourceFacts& facts,
                 const RunContext& context) {
    Table first = read(options, facts, context.part(0, options.allSheets ? 0.2 : 1));
    if (!options.allSheets || facts.visibleSheets.size() < 2) {
        if (options.sheet.isEmpty()) {
            suggestStacking(read, first, fileSize, options, facts, context.part(1, 0));
        }
        return first;
    }
    first.name = facts.sheet;
    std::vector<Table> tables;
    QStringList unlike;
    Index rows = 0;
    for (const QString& sheet : std::as_const(facts.visibleSheets)) {
        SourceFacts own;
        const RunContext part = context.part(1, 0.8 / static_cast<double>(facts.visibleSheets.size()));
        std::optional<Table> table =
            sheet == facts.sheet ? first : readNamed(read, options, sheet, own, part);
        if (table && !continues(first, *table)) {
            unlike << sheet;
            continue;
        }
        for (const QString& warning : std::as_const(own.warnings)) {
            if (!facts.warnings.contains(warning)) {
                facts.warnings << labelled(quoted(sheet), warning);
            }
        }
        if (table) {
            rows += table->rowCount();
            checkTableSize(rows, first.columnCount());
            tables.push_back(std::move(*table));
        }
    }
    if (!unlike.isEmpty()) {
        facts.warnings << Tr::tr("%1 {has|have} other columns, and {was|were} left out.", nullptr,
                                 unlike.size())
                              .arg(formatNames(unlike));
    }
    if (tables.empty()) {
        return first;
    }
    // Not translated: scripts and saved models refer to it.
    Table whole = stacked(tables, "Sheet");
    facts.warnings << whole.warnings;
    facts.rearranged = true;
    return whole;
}

}  // namespace covaria::io
