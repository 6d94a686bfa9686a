#pragma once

#include <string>
#include <string_view>

namespace covaria::io {

/// Appends UTF-8 text with its character references resolved: numbers, XML's five names, and those of
/// HTML that a plant's report may use. Any other stays as it is written.
void appendUnescaped(std::string_view text, std::string& target);

}  // namespace covaria::io
