#pragma once

#include "core/io/byte_source.h"
#include "core/io/import_options.h"
#include "core/io/raw_sheet.h"
#include "core/io/source_facts.h"

namespace covaria::io {

/// CSV and its relatives, from UTF-8 text of about `bytes`. It is read a few blocks at a time, and the
/// blocks are parsed in parallel.
RawSheet readDelimited(const ByteSourceFactory& text, Index bytes, const ImportOptions& options,
                       SourceFacts& facts, const RunContext& context);

}  // namespace covaria::io
