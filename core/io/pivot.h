#pragma once

#include "core/io/values/column_typing.h"

namespace covaria {

/// Types a long export, as typeColumns() does, and gives it a row for each interval and a column for each
/// tag.
Table pivot(RawSheet sheet, std::vector<NamedColumn> columns, const ImportOptions& options,
            SourceFacts& facts, const RunContext& context);

/// Points out a table that looks like a long export.
void suggestPivot(const Table& table, SourceFacts& facts);

}  // namespace covaria
