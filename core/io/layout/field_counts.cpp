#include "core/io/layout/field_counts.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <map>

namespace covaria {

void checkFieldCounts(const RawSheet& sheet, const Header& header, const Indices& strayRows,
                      QStringList& warnings) {
    std::map<Index, Index> rowsWithCount;
    for (Index row = header.firstData; row < sheet.rowCount(); ++row) {
        ++rowsWithCount[sheet.fieldCount(row)];
    }
    if (rowsWithCount.size() < 2) {
        return;
    }
    // Lines may lack their last, empty fields, but none may reach past both the names and the other lines.
    const Index usual =
        std::ranges::max_element(rowsWithCount, {}, [](const auto& entry) { return entry.second; })->first;
    const Index named = header.names ? sheet.fieldCount(*header.names) : usual;
    const Index allowed =
        usual > named + 1 || 2 * rowsWithCount[usual] < sheet.rowCount() ? named : std::max(named, usual);
    Indices shortRows;
    Indices longRows;
    for (Index row = header.firstData; row < sheet.rowCount(); ++row) {
        const Index fields = sheet.fieldCount(row);
        if (std::ranges::binary_search(strayRows, row)) {
            continue;
        }
        if (fields < std::min(named, usual)) {
            shortRows.push_back(row);
        }
        const Index last = std::min(fields, sheet.columnCount()) - 1;
        if (fields <= allowed || last < allowed - 1 || sheet.cell(row, last).isEmpty()) {
            continue;
        }
        if (last >= allowed && classify(sheet, row, last) == CellClass::Value) {
            throw dataError(
                Tr::tr("Row %1 has %2 fields where %3 are expected, so its values may be in the wrong "
                       "columns. Look there for a separator inside a value that lacks quotation marks.")
                    .arg(formatCount(sheet.rowNumber(row)), formatCount(fields), formatCount(allowed)));
        }
        longRows.push_back(row);
    }
    if (!shortRows.empty()) {
        warnings
            << Tr::tr(
                   "{Row|Rows} %1 {has|have} fewer fields than the others; the last cells count as missing. "
                   "The file may have been cut short.",
                   nullptr, std::ssize(shortRows))
                   .arg(rowList(sheet, shortRows));
    }
    if (!longRows.empty()) {
        warnings << Tr::tr("{Row|Rows} %1 {has|have} more fields than there are column names.", nullptr,
                           std::ssize(longRows))
                        .arg(rowList(sheet, longRows));
    }
}

}  // namespace covaria
