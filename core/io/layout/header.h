#pragma once

#include "core/io/layout/cell_class.h"

#include <optional>

namespace covaria::io {

/// Positions among a sheet's stored rows.
struct Header {
    std::optional<Index> names;
    std::optional<Index> units;
    Index firstData = 0;
    std::optional<Index> descriptions;
};

/// Finds the column names and the first data row below any titles, preamble and grouping rows.
Header findHeader(const RawSheet& sheet, const BodyProfile& body);

/// Whether the row names only every other column, each over stamps that have a tag's values beside them.
bool namesPairs(const RawSheet& sheet, Index row, Index dataRow);

/// Completes a header whose names are known to be in the given row.
Header headerAt(const RawSheet& sheet, const BodyProfile& body, Index namesRow);

}  // namespace covaria::io
