#pragma once

#include "core/io/layout/header.h"
#include "core/io/values/column_typing.h"

namespace covaria::io {

/// Repeats a label or a date that is merged down over rows of data. A measurement is not repeated, since it
/// was made once. The sheet holds data rows only.
void fillMergedCells(RawSheet& sheet, const std::vector<NamedColumn>& columns, QStringList& warnings);

/// Gives each empty cell the value above it.
void fillDown(RawSheet& sheet, Index column);

/// If lines without values stand above several blocks of rows, the first included, they are their titles.
/// Gives each data row the title above it; nothing if there are no such titles. `strays` are in rising order.
std::optional<RawColumn> titlesOfBlocks(RawSheet& sheet, const Header& header, const Indices& strays);

/// Points out a leading column that names each group only in its first row.
void suggestFillingDown(const Table& table, QStringList& warnings);

}  // namespace covaria::io
