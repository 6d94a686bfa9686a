#pragma once

#include "core/io/raw_sheet.h"
#include "core/io/source_facts.h"

namespace covaria::io {

/// A spreadsheet that expects another separator puts each whole line into one cell, and quotes it when it
/// saves. This splits such a sheet's cells, with a warning, and leaves any other sheet as it is.
void splitWholeLines(RawSheet& sheet, SourceFacts& facts);

}  // namespace covaria::io
