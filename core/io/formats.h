#pragma once

#include "core/io/byte_source.h"
#include "core/io/raw_sheet.h"
#include "core/io/source_facts.h"

namespace covaria::io {

/// Tells the format by content, and reads the cells of one sheet. Throws a DataError that names the cause.
RawSheet readCells(QIODevice& device, const ImportOptions& options, SourceFacts& facts,
                   const RunContext& context);

}  // namespace covaria::io
