#include "core/io/layout/tables.h"

#include "core/io/import_settings.h"
#include "core/io/layout/blocks.h"
#include "core/io/layout/cell_class.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QSet>

#include <algorithm>

namespace covaria::io {
namespace {

/// A block, and those further down that continue it.
struct SheetTable {
    std::vector<Block> blocks;
    QSet<QString> names;
    Index cells = 0;
};

Index usualFill(const RawSheet& sheet, const Block& block) {
    return fillOf(sheet, block, (block.firstData + block.end) / 2);
}

/// Lines such as "Interval, 5" above a wider table.
bool holdsSettings(const RawSheet& sheet, const Block& block, const Block& next) {
    if (next.firstColumn != block.firstColumn || !next.names || block.end - block.first > 10'000) {
        return false;
    }
    Index labelled = 0;
    Index narrow = 0;
    const Index width = fillOf(sheet, next, *next.names);
    for (Index row = block.firstData; row < block.end; ++row) {
        const Index filled = fillOf(sheet, block, row);
        labelled += classify(sheet, row, block.firstColumn) == CellClass::Text ? 1 : 0;
        narrow += filled <= 2 || (!block.names && filled < width) ? 1 : 0;
    }
    const Index rows = block.end - block.firstData;
    return (!block.names && rows <= 3) || (2 * labelled > rows && 2 * narrow > rows &&
                                           (!block.names || next.end - next.first > rows ||
                                            std::max(width, fillOf(sheet, block, *block.names)) > 2));
}

std::vector<SheetTable> tablesOf(const RawSheet& sheet) {
    constexpr Index lookBack = 50;
    const std::vector<Block> blocks = findBlocks(sheet);
    std::vector<SheetTable> tables;
    for (Index k = 0; k < std::ssize(blocks); ++k) {
        const Block& block = blocks[k];
        if (tables.empty() && k + 1 < std::ssize(blocks) && holdsSettings(sheet, block, blocks[k + 1])) {
            continue;
        }
        const QStringList listed = namesOf(sheet, block);
        QSet<QString> names(listed.begin(), listed.end());
        names.remove({});
        auto table = std::find_if(tables.end() - std::min(lookBack, std::ssize(tables)), tables.end(),
                                  [&](const SheetTable& earlier) {
                                      return earlier.blocks.front().firstColumn == block.firstColumn &&
                                             2 * (earlier.names & names).size() >
                                                 std::max(earlier.names.size(), names.size());
                                  });
        if (table == tables.end()) {
            table = tables.insert(table, {.names = names});
        }
        table->blocks.push_back(block);
        table->cells +=
            (block.end - block.firstData) * std::max<Index>(names.size(), usualFill(sheet, block));
    }
    return tables;
}

QString describe(const RawSheet& sheet, const SheetTable& table) {
    const Block& block = table.blocks.front();
    QStringList names = namesOf(sheet, block);
    Index last = block.lastColumn;
    for (; block.names && last > block.firstColumn && names[last - block.firstColumn].isEmpty() &&
           sheet.cell(block.firstData, last).isEmpty();
         --last) {
    }
    names.removeAll(QString());
    const QString range = rangeText({sheet.rowNumber(block.names.value_or(block.first)),
                                     sheet.rowNumber(table.blocks.back().end - 1), block.firstColumn, last});
    return names.isEmpty() ? range
                           : range + " (" + names.mid(0, 3).join(", ") + (names.size() > 3 ? ", …)" : ")");
}

Index choose(const RawSheet& sheet, const std::vector<SheetTable>& tables, const ImportOptions& options) {
    if (options.table) {
        if (*options.table > std::ssize(tables)) {
            throw dataError(
                Tr::tr("It holds %Ln {table|tables}, so there is no table %1.", nullptr, std::ssize(tables))
                    .arg(formatCount(*options.table)));
        }
        return *options.table - 1;
    }
    const Index named = options.dataRow.value_or(options.headerRow.value_or(0));
    const auto worth = [&](const SheetTable& table) {
        const auto holdsRow = [&](const Block& block) {
            return named >= sheet.rowNumber(block.first) && named <= sheet.rowNumber(block.end - 1);
        };
        // Rows without names are more often a list of settings.
        return std::pair(std::ranges::any_of(table.blocks, holdsRow),
                         table.cells * (table.names.isEmpty() ? 1 : 10));
    };
    return std::ranges::max_element(tables, {}, worth) - tables.begin();
}

/// Moves a block's cells under the same names in the first block. A new name gets a new column.
void matchByName(RawSheet& sheet, Block& first, const Block& block) {
    QStringList free = namesOf(sheet, first);
    const QStringList names = namesOf(sheet, block);
    Indices targets;
    for (Index k = 0; k < names.size(); ++k) {
        Index place = free.value(k, "\n") == names[k] ? k : free.indexOf(names[k]);
        if (place < 0) {
            place = free.size();
            free << QString();
            if (++first.lastColumn < sheet.columnCount()) {
                sheet.takeColumn(first.lastColumn);  // It may be a neighbouring table's.
            }
            sheet.setCell(first.names.value_or(0), first.lastColumn,
                          sheet.cell(block.names.value_or(0), block.firstColumn + k));
        }
        free[place] = "\n";  // No name holds one.
        targets.push_back(first.firstColumn + place);
    }
    std::vector<RawCell> cells(targets.size());
    for (Index row = block.firstData; row < block.end; ++row) {
        for (Index k = 0; k < std::ssize(cells); ++k) {
            cells[k] = sheet.cell(row, block.firstColumn + k);
            sheet.setCell(row, block.firstColumn + k, {});
        }
        for (Index k = 0; k < std::ssize(cells); ++k) {
            sheet.setCell(row, targets[k], cells[k]);
        }
    }
}

void listTables(const RawSheet& sheet, const std::vector<SheetTable>& tables, Index chosen, bool warn,
                SourceFacts& facts) {
    QStringList numbered;
    for (const SheetTable& table : tables) {
        facts.tables << describe(sheet, table);
        numbered << labelled(formatCount(facts.tables.size()), facts.tables.back());
    }
    facts.table = chosen + 1;
    if (warn) {
        facts.warnings << Tr::tr("There are %1 tables here, and only table %2 was read (--table). %3.")
                              .arg(formatCount(std::ssize(tables)), formatCount(facts.table),
                                   numbered.mid(0, 10).join("; "));
    }
}

}  // namespace

Index keepOneTable(RawSheet& sheet, const ImportOptions& options, SourceFacts& facts) {
    const std::vector<SheetTable> tables = tablesOf(sheet);
    if (tables.empty() || options.headerRow == 0) {
        return 0;
    }
    const Index chosen = choose(sheet, tables, options);
    if (tables.size() > 1) {
        listTables(sheet, tables, chosen, !options.table, facts);
    }
    const std::vector<Block>& blocks = tables[chosen].blocks;
    Block first = blocks.front();
    const QStringList names = namesOf(sheet, first);
    // The user's own rows may lie anywhere above. A preamble that returns is recognised by the first one.
    const bool keepsTop = options.headerRow || options.unitsRow || options.dataRow || options.keepTitles ||
                          (chosen == 0 && blocks.size() > 1);
    std::vector<bool> kept(sheet.rowCount(), false);
    std::fill_n(kept.begin(), first.first, keepsTop);
    Indices reordered;
    for (const Block& block : blocks) {
        const bool differs = namesOf(sheet, block) != names;
        if (differs) {
            matchByName(sheet, first, block);
            reordered.push_back(block.names.value_or(block.first));
        }
        std::fill(kept.begin() + (differs ? block.firstData : block.first), kept.begin() + block.end, true);
    }
    if (!reordered.empty()) {
        facts.rearranged = true;
        facts.warnings
            << Tr::tr("In {row|rows} %1 the header returns with other columns, or in another order. The "
                      "values below were matched by name.",
                      nullptr, std::ssize(reordered))
                   .arg(rowList(sheet, reordered));
    }
    sheet.removeRows(indicesWhere(sheet.rowCount(), [&](Index row) { return !kept[row]; }));
    if (tables.size() > 1) {
        sheet.keepColumns(first.firstColumn, first.lastColumn);
    }
    return chosen == 0 && !keepsTop ? first.first : 0;
}

}  // namespace covaria::io
