#pragma once

#include "core/prepare/joins/join_options.h"

namespace covaria::prepare {

/// A number for each row of two tables, the same where their keys are, and -1 where a key has a gap.
struct KeyCodes {
    Indices ofFirst;
    Indices ofSecond;
    Index count = 1;
    /// Spellings that differ only in case, spaces or needless zeros, and were taken for one.
    std::vector<std::pair<QString, QString>> respellings;
};

/// Without any pair, all rows have the same key.
KeyCodes keyCodesOf(const Table& first, const Table& second, const std::vector<ColumnPair>& pairs);

}  // namespace covaria::prepare
