#pragma once

#include <optional>
#include <string_view>

/// The words in dates, in the languages that plants most often write. Case and a final stop do not matter.
namespace covaria::io {

/// From 1 to 12, for a month's name or its abbreviation.
std::optional<int> parseMonth(std::string_view word);

bool isWeekday(std::string_view word);

/// Hours ahead of UTC, for a name such as CEST. One that several zones share is taken for the North American.
std::optional<double> parseZone(std::string_view word);

}  // namespace covaria::io
