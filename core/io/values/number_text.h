#pragma once

#include "core/io/raw_sheet.h"

#include <memory>
#include <optional>

namespace covaria::io {

/// Without the spaces, no-break spaces and byte-order marks at either end.
std::string_view trimmed(std::string_view text);

/// Returns whether the text started with it.
inline bool dropPrefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

/// The whole text, as a C program would write a number.
std::optional<double> toDouble(std::string_view text);

/// Reads a plain decimal such as -12.50 or 1.2e-3, and returns where it ends; null if there is none.
/// Spellings that a cell's tag cannot keep, such as 007, are left to parseNumber().
const char* scanPlainNumber(const char* begin, const char* end, bool commaIsMark, RawCell& cell);

/// Whether the whole text is one such number.
inline bool readPlainNumber(std::string_view text, bool commaIsMark, RawCell& cell) {
    const char* end = std::to_address(text.end());
    return scanPlainNumber(std::to_address(text.begin()), end, commaIsMark, cell) == end;
}

/// What a text is worth under each decimal mark. "1,234" has two readings, and "0,435" only one.
struct NumberReadings {
    std::optional<double> withPoint;
    std::optional<double> withComma;
    std::string unit;  ///< Written before or after the number. A percentage is divided by 100 instead.
    bool percent = false;
    int bound = 0;  ///< -1 for "<0.5" or "ND<0.5", and 1 for ">100". The readings are the limit.
};

/// Allows thousands separators, percent signs, units, the Unicode minus, "5-" and "(5)".
std::optional<NumberReadings> parseNumber(std::string_view text);

}  // namespace covaria::io
