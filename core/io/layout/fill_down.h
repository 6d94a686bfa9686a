#pragma once

#include "core/io/values/column_typing.h"

namespace covaria::io {

/// Repeats a label or a date that is merged down over rows of data. A measurement is not repeated, since it
/// was made once. The sheet holds data rows only.
void fillMergedCells(RawSheet& sheet, const std::vector<NamedColumn>& columns, QStringList& warnings);

/// Gives each empty cell the value above it.
void fillDown(RawSheet& sheet, Index column);

/// Points out a leading column that names each group only in its first row.
void suggestFillingDown(const Table& table, QStringList& warnings);

}  // namespace covaria::io
