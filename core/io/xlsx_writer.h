#pragma once

#include "core/data/table.h"

namespace covaria {

/// One sheet, laid out as writeCsv() does. Numbers keep every digit, and text is never a formula.
/// Throws a DataError if the table is more than a sheet can hold.
void writeXlsx(const Table& table, const QString& path);

}  // namespace covaria
