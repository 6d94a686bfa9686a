#pragma once

#include "core/io/workbook/workbook.h"
#include "core/io/workbook/zip_archive.h"

namespace covaria::io {

/// An xlsx or xlsm workbook, transitional or strict. Throws a DataError if the archive holds none.
Workbook openXlsx(const ZipArchive& archive, const RunContext& context);

}  // namespace covaria::io
