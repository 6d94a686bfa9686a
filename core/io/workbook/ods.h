#pragma once

#include "core/io/byte_source.h"
#include "core/io/workbook/workbook.h"
#include "core/io/workbook/zip_archive.h"

namespace covaria::io {

bool holdsOds(const ZipArchive& archive);

/// An OpenDocument spreadsheet. Throws a DataError that says so if it is encrypted.
Workbook openOds(const ZipArchive& archive, const RunContext& context);

/// The same from its XML alone, as a flat file has it.
Workbook openOdsContent(const ByteSourceFactory& content, const RunContext& context);

}  // namespace covaria::io
