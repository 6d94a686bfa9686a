#pragma once

#include "core/data/table.h"

namespace covaria::inline data {

/// In rising order.
std::vector<std::int32_t> numbersInFile(const Table& table, const Indices& rows);

/// "12–91, 300 and 4 more", by their numbers in the file.
QString rowRanges(const Table& table, const Indices& rows);

}  // namespace covaria::inline data
