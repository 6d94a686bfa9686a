#pragma once

#include <QString>

#include <optional>
#include <string_view>

/// The words that exports use, in the languages that plants most often write.
namespace covaria {

/// "NA" and its like: a gap in any column.
bool isGapWord(std::string_view word);

/// A gap word, or a historian's "Bad" or "I/O Timeout": a gap among numbers, but a category among words.
bool isStatusWord(std::string_view word);

std::optional<bool> parseBoolean(std::string_view word);

/// "Total", "Average" and their like, as they label a row.
bool isSummaryLabel(std::string_view word);

/// "°C", "m3/h" or "[bar]".
bool isUnit(const QString& text);

/// From 1 to 12, for a month's name or its abbreviation.
std::optional<int> parseMonth(std::string_view word);

}  // namespace covaria
