#pragma once

#include "core/data/table.h"

namespace covaria::gui {

/// A cell of that column as the user types it; missing for an empty text. Throws a UsageError that says what
/// the column holds. Not for a column of text.
double typedValue(const Column& column, const QString& text);

}  // namespace covaria::gui
