#pragma once

#include <QString>

/// In a CSV file, a leading apostrophe marks a cell as text, as it does when typed into a spreadsheet.
namespace covaria::io {

/// Whether a spreadsheet would run the text as a formula, or it already looks marked.
bool needsGuard(const QString& text);

/// Whether it would be read as a number, a date, a truth value or a gap.
bool passesForValue(const QString& text);

/// Without the apostrophe, if either of those accounts for it.
QString withoutGuard(const QString& text);

}  // namespace covaria::io
