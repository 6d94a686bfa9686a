#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace covaria::io {

/// A date in words or in an unusual order, such as "Mon Feb 17 06:00:00 CET 2025" or "6:00 p. m. 17/02/2025",
/// rewritten as the date, the time, AM or PM, and the zone. Nothing if it cannot be one.
std::optional<std::string> inUsualOrder(std::string_view text);

/// The seconds in "PT1H30M", "1h 30min", "2 days 03:04:05" or "1.02:03:04".
std::optional<double> parseDuration(std::string_view text);

}  // namespace covaria::io
