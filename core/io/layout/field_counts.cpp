#include "core/io/layout/field_counts.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace covaria::io {

void refuseSplitDecimals(const RawSheet& sheet, const Header& header) {
    // Names that span only half of the fields were taken for a title.
    const Index names = header.names.value_or(header.firstData - 1);
    if (names < 0 || (!header.names && sheet.fieldCount(names) < 2)) {
        return;
    }
    Index named = sheet.columnCount();
    for (; named > 0 && sheet.cell(names, named - 1).isEmpty(); --named) {
    }
    const Index surplus = sheet.columnCount() - std::max(named, sheet.fieldCount(names));
    if (surplus < 1 || surplus > named) {
        return;
    }
    const auto isWhole = [&](Index row, Index j) {
        static const QRegularExpression digits(R"(^[-+]?\d+([eE][-+]?\d+)?$)");
        return sheet.text(row, j).contains(digits);
    };
    const Index end = std::min(sheet.rowCount(), header.firstData + 200);
    Indices split;
    bool counted = true;
    bool padded = false;
    for (Index row = header.firstData; row < end; ++row) {
        Index halves = 0;
        for (Index j = 0; j < sheet.columnCount(); ++j) {
            if (sheet.cell(row, j).hasMark() && sheet.cell(row, j).decimals() != scientificDecimals) {
                return;
            }
            halves += isWhole(row, j) ? 1 : 0;
            padded = padded || (j > 1 && isWhole(row, j) && sheet.text(row, j).size() > 1 &&
                                sheet.text(row, j).front() == u'0');
        }
        counted = counted && sheet.cell(row, 0).value == static_cast<double>(row - header.firstData + 1);
        if (sheet.fieldCount(row) > named && halves >= 2 * (sheet.fieldCount(row) - named)) {
            split.push_back(row);
        }
    }
    // One field more may also be a row label that has no name.
    static const QRegularExpression labelName("date|time|zeit|heure|^(lot|batch|sample|id|n°|no)\\b",
                                              QRegularExpression::CaseInsensitiveOption);
    const bool mayBeLabel = surplus == 1 && !padded &&
                            (counted || sheet.cell(header.firstData, 0).isWord()) &&
                            !sheet.text(names, 0).contains(labelName);
    if (!mayBeLabel && 2 * std::ssize(split) > end - header.firstData) {
        throw dataError(
            Tr::tr("Row %1 has %2 fields under %3 names: the comma seems to be both the separator and the "
                   "decimal mark. Export it again with semicolons or decimal points.")
                .arg(formatCount(sheet.rowNumber(split.front())),
                     formatCount(sheet.fieldCount(split.front())), formatCount(named)));
    }
}

void checkFieldCounts(const RawSheet& sheet, const Header& header, const Indices& strayRows,
                      QStringList& warnings) {
    std::map<Index, Index> rowsWithCount;
    for (Index row = header.firstData; row < sheet.rowCount(); ++row) {
        ++rowsWithCount[sheet.fieldCount(row)];
    }
    if (rowsWithCount.size() < 2) {
        if (header.names && sheet.fieldCount(*header.names) > 0 &&
            sheet.columnCount() > sheet.fieldCount(*header.names) + 1) {
            warnings << Tr::tr("The rows have more fields than there are names. Check that each name is over "
                               "its own column.");
        }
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

}  // namespace covaria::io
