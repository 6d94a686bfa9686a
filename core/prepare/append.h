#pragma once

#include "core/base/run_context.h"
#include "core/data/edits.h"

#include <span>

namespace covaria::prepare {

/// The files' rows under the first table's, with columns matched by name and a last one, "File", that tells
/// where each row came from. Rows are numbered on as if pasted, and one that an earlier file has already
/// counts once. The warnings name what differs. Throws a DataError if a file has no column in common with the
/// first.
Table appendFiles(const Table& first, std::span<const Source> files, const RunContext& context);

/// The one file's table, or all of them appended.
std::shared_ptr<const Table> tableOfFiles(const std::vector<Source>& files, const RunContext& context);

}  // namespace covaria::prepare
