#pragma once

#include "core/io/raw_sheet.h"

#include <QStringList>

#include <optional>

namespace covaria::io {

/// A rectangle of a sheet that has one header at most. Rows are positions among the stored ones.
struct Block {
    Index firstColumn = 0;
    Index lastColumn = 0;
    Index first = 0;
    Index firstData = 0;
    Index end = 0;
    std::optional<Index> names;
};

/// The blocks that stand beside and under each other, by columns and then by rows.
std::vector<Block> findBlocks(const RawSheet& sheet);

/// One for each column of the block, empty where there is none.
QStringList namesOf(const RawSheet& sheet, const Block& block);

/// How many cells of a row the block has filled.
Index fillOf(const RawSheet& sheet, const Block& block, Index row);

}  // namespace covaria::io
