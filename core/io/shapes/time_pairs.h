#pragma once

#include "core/base/run_context.h"
#include "core/io/source_facts.h"

namespace covaria::io {

/// Where each tag has a time column of its own and their stamps disagree, gives the table one row for each
/// interval, with a warning. Leaves any other table as it is.
void alignTimePairs(Table& table, SourceFacts& facts, const RunContext& context);

}  // namespace covaria::io
