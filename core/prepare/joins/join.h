#pragma once

#include "core/base/run_context.h"
#include "core/data/edits.h"
#include "core/data/join_record.h"

namespace covaria::prepare {

/// Adds the columns of the edit's files to the table, whose rows stay as they are. Its settings are those of
/// joinOptionSpecs(). Throws a UsageError or a DataError that names the cause, as when no row matches.
std::shared_ptr<const JoinRecord> join(Table& first, const Edits::Join& edit, const RunContext& context);

}  // namespace covaria::prepare
