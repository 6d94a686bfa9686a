#pragma once

#include "core/base/run_context.h"
#include "core/io/workbook/biff_records.h"
#include "core/io/workbook/stored_cells.h"

namespace covaria::io {

/// An xls stream, with what its sheets refer to.
struct XlsBook {
    std::string stream;
    int version = 8;  ///< 2 to 5, or 8.
    Decoder decoder;  ///< Before version 8.
    WorkbookTables tables;
    std::vector<NumberStyle> listedFormats;  ///< Before version 5, formats are known by their order.

    /// A string as this version writes it.
    std::string text(BiffRecords& records, Index lengthBytes) {
        return version == 8 ? records.unicodeText(lengthBytes) : records.legacyText(lengthBytes, decoder);
    }
};

/// The sheet whose Begin record is at `position`.
RawSheet readXlsSheet(XlsBook& book, Index position, const RunContext& context);

}  // namespace covaria::io
