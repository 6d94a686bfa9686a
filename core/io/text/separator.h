#pragma once

#include <optional>
#include <string_view>

namespace covaria::io {

/// The separator named by a first line such as "sep=;".
std::optional<char> declaredSeparator(std::string_view text);

/// The separator that cuts the opening lines into the most regular rows and the cleanest cells.
char detectSeparator(std::string_view opening);

}  // namespace covaria::io
