#pragma once

#include "core/base/run_context.h"
#include "core/io/source_facts.h"

#include <functional>

namespace covaria::io {

using TableReader = std::function<Table(const ImportOptions&, SourceFacts&, const RunContext&)>;

/// Reads one sheet, and points out others that seem to continue it; or stacks them, if the options say so.
Table readSheets(const TableReader& read, qint64 fileSize, const ImportOptions& options, SourceFacts& facts,
                 const RunContext& context);

}  // namespace covaria::io
