#pragma once

#include <QString>

#include <optional>
#include <string_view>

/// The words that exports use, in the languages that plants most often write.
namespace covaria::io {

/// "NA" and its like: a gap in any column.
bool isGapWord(std::string_view word);

/// A gap word, or a historian's "Bad" or "I/O Timeout": a gap among numbers, but a category among words.
bool isStatusWord(std::string_view word);

std::optional<bool> parseBoolean(std::string_view word);

/// "Total", "Average" and their like, as they label a row.
bool isSummaryLabel(std::string_view word);

/// "Shift 2 average": it has such a word, among others.
bool mentionsSummary(std::string_view word);

/// "°C", "m3/h" or "[bar]".
bool isUnit(const QString& text);

/// A number, a date, a time, a duration or a truth value, however it is spelled.
bool isValue(std::string_view word);

/// "BDL" or "<LOD": below a limit of detection that is not written.
bool isUndetected(std::string_view word);

/// "USL", "Nominal" or "Number of values", as they label a row under the header.
bool isLimitLabel(std::string_view word);

/// "END" or "[EOF]".
bool isEndMarker(std::string_view word);

}  // namespace covaria::io
