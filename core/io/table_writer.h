#pragma once

#include "core/base/run_context.h"
#include "core/data/table.h"

namespace covaria::io {

/// As a workbook if the name ends in .xlsx, and otherwise as CSV. A write that is cancelled leaves no file,
/// and any earlier one as it was.
void writeTable(const Table& table, const QString& path, const RunContext& context = RunContext());

/// Those formats, as a file dialog takes them.
QStringList tableFilters();

}  // namespace covaria::io
