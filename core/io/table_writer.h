#pragma once

#include "core/data/table.h"

namespace covaria::io {

/// As a workbook if the name ends in .xlsx, and otherwise as CSV.
void writeTable(const Table& table, const QString& path);

/// Those formats, as a file dialog takes them.
QStringList tableFilters();

}  // namespace covaria::io
