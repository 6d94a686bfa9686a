#pragma once

#include "core/io/raw_sheet.h"
#include "core/io/source_facts.h"

namespace covaria::io {

/// Cuts a sheet down to one table: the chosen one, or else the largest. Where its header returns in another
/// order, the values move under their own names. Returns how many lines of preamble it removed.
Index keepOneTable(RawSheet& sheet, const ImportOptions& options, SourceFacts& facts);

}  // namespace covaria::io
