#include "core/io/text/whole_lines.h"

#include "core/io/layout/cell_class.h"
#include "core/io/text/records.h"
#include "core/io/text/separator.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::io {

void splitWholeLines(RawSheet& sheet, SourceFacts& facts) {
    const Indices used =
        indicesWhere(sheet.columnCount(), [&](Index j) { return sheet.column(j).size() > 0; });
    if (used.size() != 1 || sheet.rowCount() < 3 || !profileBody(sheet).valueColumns.empty()) {
        return;
    }
    const auto lineAt = [&](Index row) { return sheet.text(row, used[0]).toStdString() + '\n'; };
    std::string opening;
    for (Index row = 0; row < std::min<Index>(sheet.rowCount(), 1000); ++row) {
        opening += lineAt(row);
    }
    const char separator = detectSeparator(opening);
    if (separator == noSeparator || separator == blankSeparator) {
        return;
    }
    RawSheet split;
    for (Index row = 0; row < sheet.rowCount(); ++row) {
        const ParsedRecords parsed = parseRecord(lineAt(row), separator, sheet.rowNumber(row), split);
        if (parsed.unclosedQuote) {
            return;
        }
    }
    if (!profileBody(split).valueColumns.empty()) {
        sheet = std::move(split);
        facts.rearranged = true;
        facts.warnings << Tr::tr(
            "Each whole line stood in one cell, and was split at its separators. To keep "
            "the cells whole, set the separator to none.");
    }
}

}  // namespace covaria::io
