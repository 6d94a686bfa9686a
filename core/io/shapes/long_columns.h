#pragma once

#include "core/io/values/column_typing.h"

namespace covaria::io {

/// What each column of a long export is for, by its place among the named columns.
struct LongColumns {
    Index tag = 0;
    Index time = 0;
    Index value = 0;
    bool bySample = false;  ///< `time` names samples.
    std::optional<Index> clock;
    std::optional<Index> unit;
    Indices others;
};

/// Whatever the options do not name is guessed, from the names and from how the cells repeat. Throws a
/// DataError if a column is absent or cannot be guessed.
LongColumns pickLongColumns(const RawSheet& sheet, const std::vector<NamedColumn>& columns,
                            const PivotOptions& options);

bool namedLikeTag(const QString& name);
bool namedLikeValue(const QString& name);

}  // namespace covaria::io
