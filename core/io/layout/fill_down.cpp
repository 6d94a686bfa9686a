#include "core/io/layout/fill_down.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QSet>

#include <algorithm>
#include <cmath>
#include <map>

namespace covaria::io {

void fillMergedCells(RawSheet& sheet, const std::vector<NamedColumn>& columns, QStringList& warnings) {
    std::map<Index, std::vector<RawSheet::Merge>> merges;
    for (const RawSheet::Merge& merge : sheet.merges()) {
        const Index top = sheet.rowFrom(merge.firstRow);
        if (merge.column < sheet.columnCount() && top + 1 < sheet.rowCount() &&
            sheet.rowNumber(top) == merge.firstRow && sheet.rowNumber(top + 1) <= merge.lastRow &&
            !sheet.cell(top, merge.column).isEmpty()) {
            merges[merge.column].push_back(merge);
        }
    }
    QStringList filled;
    QStringList left;
    for (const NamedColumn& column : columns) {
        const std::vector<RawSheet::Merge>& ofColumn = merges[column.source];
        const auto cellOf = [&](const RawSheet::Merge& merge) {
            return sheet.cell(sheet.rowFrom(merge.firstRow), merge.column);
        };
        // Whole numbers that group most rows are lots or orders.
        Index spanned = 0;
        for (const RawSheet::Merge& merge : ofColumn) {
            spanned += merge.lastRow - merge.firstRow + 1;
        }
        const auto isMeasured = [&](const RawSheet::Merge& merge) {
            const RawCell cell = cellOf(merge);
            return cell.isNumber() && (ofColumn.size() == 1 || 3 * spanned < 2 * sheet.rowCount() ||
                                       cell.value != std::round(cell.value));
        };
        if (std::ranges::any_of(ofColumn, isMeasured)) {
            left << quoted(column.name);
        } else if (!ofColumn.empty()) {
            filled << quoted(column.name);
            for (const RawSheet::Merge& merge : ofColumn) {
                const Index end = sheet.rowFrom(merge.lastRow + 1);
                for (Index row = sheet.rowFrom(merge.firstRow) + 1;
                     row < end && sheet.cell(row, merge.column).isEmpty(); ++row) {
                    sheet.setCell(row, merge.column, cellOf(merge));
                }
            }
        }
    }
    if (!filled.isEmpty()) {
        warnings << Tr::tr("In %1, a merged cell counts for each row that it spans.").arg(formatList(filled));
    }
    if (!left.isEmpty()) {
        warnings << Tr::tr("In %1, a merged number counts for its first row only. Fill the column down to "
                           "repeat it (--fill-down).")
                        .arg(formatList(left));
    }
}

void fillDown(RawSheet& sheet, Index column) {
    for (Index row = 1; row < sheet.rowCount(); ++row) {
        if (sheet.cell(row, column).isEmpty()) {
            sheet.setCell(row, column, sheet.cell(row - 1, column));
        }
    }
}

std::optional<RawColumn> titlesOfBlocks(RawSheet& sheet, const Header& header, const Indices& strays) {
    const Index top = header.names.value_or(0);
    const Index width = shapeOf(sheet, {}, top).filled;
    RawColumn titles;
    QStringList pending;
    QSet<QString> seen;
    RawCell title;
    for (Index row = 0; row < sheet.rowCount() && !strays.empty(); ++row) {
        if (row >= header.firstData && !std::ranges::binary_search(strays, row)) {
            if (!pending.isEmpty()) {
                seen << pending.join(u' ');
                title = sheet.intern(std::exchange(pending, {}).join(u' ').toStdString());
            } else if (title.isEmpty()) {
                return std::nullopt;
            }
        } else if (shapeOf(sheet, {}, row).filled < std::min<Index>(3, width)) {
            for (Index j = 0; j < sheet.columnCount(); ++j) {
                pending << (sheet.cell(row, j).isEmpty() ? QStringList() : QStringList(sheet.text(row, j)));
            }
        }
        titles.tags.push_back(title.tag);
        titles.values.push_back(title.value);
    }
    return seen.size() > 1 ? std::optional(std::move(titles)) : std::nullopt;
}

void suggestFillingDown(const Table& table, QStringList& warnings) {
    const Column& column = table.columns.front();
    if (column.kind != ColumnKind::Text || std::isnan(column.values.front()) || column.levels.size() < 2 ||
        2 * column.missingCount() < table.rowCount() || table.columnCount() < 2) {
        return;
    }
    warnings << Tr::tr("%1 is mostly empty. If each of its values also holds for the rows below, fill it "
                       "down (--fill-down).")
                    .arg(quoted(column.name));
}

}  // namespace covaria::io
