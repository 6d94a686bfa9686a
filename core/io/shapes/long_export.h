#pragma once

#include "core/io/values/column_typing.h"

namespace covaria::io {

/// The readings of a historian's long export, one to a row.
struct LongExport {
    Column tags;     ///< Text.
    Column times;    ///< Or the names of samples, whose levels are in the order of the file.
    Column numbers;  ///< Missing where the reading is a word or is of bad quality.
    Column states;   ///< Text, where it is a word such as "Running".
    std::optional<Column> units;
    std::vector<std::int32_t> sourceRows;
};

/// Completes the names in `chosen`. Throws a DataError if a column is absent or cannot be guessed.
LongExport readLongExport(RawSheet sheet, std::vector<NamedColumn> columns, const ImportOptions& options,
                          PivotOptions& chosen, SourceFacts& facts, const RunContext& context);

}  // namespace covaria::io
