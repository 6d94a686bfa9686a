#pragma once

#include "core/base/run_context.h"
#include "core/data/edits.h"

namespace covaria::prepare {

/// Drops from `edits`, with a warning in the result, the corrections, transforms and filters that the table
/// has no place for, and settles what a join left open. A file, a formula or a condition is never dropped: if
/// one does not fit, it throws a DataError or a UsageError that names the cause.
EditedTable applyEdits(const std::shared_ptr<const Table>& source, Edits& edits,
                       const RunContext& context = RunContext());

}  // namespace covaria::prepare
