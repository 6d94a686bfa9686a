#pragma once

#include <optional>
#include <string_view>

namespace covaria::io {

/// Seconds since 1970 under each order of day and month. "2024-02-01" reads the same under both,
/// "01/02/2024" differently, and "13/02/2024" under one only. A time with an offset becomes UTC.
struct DateReadings {
    std::optional<double> dayFirst;
    std::optional<double> monthFirst;
    bool timeOnly = false;
    bool hasMeridiem = false;         ///< AM or PM, a sign of American habits.
    bool dotted = false;              ///< 01.02.2024, a sign of European ones.
    std::optional<double> yearFirst;  ///< If it could begin with a year of two digits.
};

std::optional<DateReadings> parseDate(std::string_view text);

/// A date written without separators, from 20250304 to 20250304060000123. Only if its time follows a T or a
/// space is it a date to parseDate() too, since it could otherwise be a number or a code.
std::optional<double> parsePackedStamp(std::string_view text);

/// A time of day or a duration, in seconds. "10.11.12" is one here, and a date to parseDate().
std::optional<double> parseTime(std::string_view text);

}  // namespace covaria::io
