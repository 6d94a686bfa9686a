#pragma once

#include "core/io/source_facts.h"
#include "core/io/values/column_typing.h"

namespace covaria::io {

/// Cuts a sheet down to its data rows, and names their columns. Whatever it leaves out gets a warning.
/// Throws a DataError if no row is left.
std::vector<NamedColumn> isolateBody(RawSheet& sheet, const ImportOptions& options, SourceFacts& facts);

}  // namespace covaria::io
