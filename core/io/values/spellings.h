#pragma once

#include "core/data/table.h"

namespace covaria::io {

/// Names the first categories that differ only in case, width or a final stop; empty if none do. They are not
/// merged, since a plant may mean them to differ.
QString spellingWarning(const std::vector<Column>& columns);

}  // namespace covaria::io
