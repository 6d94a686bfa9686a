#pragma once

#include "core/rows/wild_cells.h"

namespace covaria::rows {

/// In a column that spans several powers of ten, as an alloying element does, a slipped decimal mark can land
/// among real values. Those come with rows that are alike in the other columns. A slip comes alone, and is
/// a hundred or a thousand times what such rows have. `numeric` are the columns of numbers.
WildCells findSlipsInRange(const Table& table, const Indices& numeric, const Indices& rows,
                           const RunContext& context);

}  // namespace covaria::rows
