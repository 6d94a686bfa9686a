#pragma once

#include "core/io/byte_source.h"
#include "core/io/import_options.h"
#include "core/io/source_sheet.h"

namespace covaria {

/// CSV and its relatives. The file is read a few blocks at a time, and the blocks parsed in parallel.
SourceSheet readDelimited(QIODevice& device, const ImportOptions& options, const RunContext& context);

}  // namespace covaria
