#pragma once

#include "core/prepare/joins/join_options.h"

namespace covaria::prepare {

/// The columns on which two tables are likeliest meant to be joined; empty if nothing suggests any. With
/// `byTime`, the stamps are among them.
std::vector<ColumnPair> proposeKey(const Table& first, const Table& second, bool byTime = false);

}  // namespace covaria::prepare
