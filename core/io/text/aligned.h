#pragma once

#include "core/io/byte_source.h"

#include <optional>
#include <string_view>

namespace covaria::io {

/// The character positions from `from` up to, and not including, `to`.
struct TextSpan {
    Index from = 0;
    Index to = 0;
};

/// The columns of text that is lined up with spaces, found from the gutters between its values.
/// Unlike splitting at spaces, this keeps blank cells in place and names of several words whole.
std::optional<std::vector<TextSpan>> findAlignedColumns(std::string_view opening);

/// The same lines with tabs between those columns.
ByteSource tabbedAt(std::vector<TextSpan> columns, ByteSource source);

}  // namespace covaria::io
