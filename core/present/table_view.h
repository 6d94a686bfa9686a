#pragma once

#include "core/data/table.h"
#include "core/document/document.h"

namespace covaria::present {

/// The first rows of a table, as it would be written, with its gaps left blank.
ResultTable tableView(const Table& table, int digits = 9, Index most = 5000);

}  // namespace covaria::present
