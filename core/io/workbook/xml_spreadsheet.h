#pragma once

#include "core/io/byte_source.h"
#include "core/io/workbook/workbook.h"

namespace covaria::io {

/// Excel 2003's XML, which report servers name .xls and which Excel puts on the clipboard.
Workbook openXmlSpreadsheet(const ByteSourceFactory& content, const RunContext& context);

}  // namespace covaria::io
