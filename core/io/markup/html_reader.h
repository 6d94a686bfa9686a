#pragma once

#include "core/io/markup/stream_window.h"

#include <optional>

namespace covaria::io {

/// A streaming, forgiving reader of UTF-8 HTML. Comments, scripts and styles are passed over.
class HtmlReader {
public:
    enum class Token { Start, End, Text, Finished };

    explicit HtmlReader(ByteSource source) : window_(std::move(source)) {}

    Token next();

    /// Of the current tag, in lower case.
    const std::string& name() const { return name_; }

    /// Of the current tag; `wanted` is in lower case. One without a value is empty.
    std::optional<std::string> attribute(std::string_view wanted) const;

    /// The current Text token as written, valid until the reader moves on.
    std::string_view text() const { return body_; }

private:
    void skipPast(std::string_view closer, std::size_t from);
    void skipRawText();
    Token readTag(std::size_t end);

    StreamWindow window_;
    std::string name_;
    std::string_view body_;
};

}  // namespace covaria::io
