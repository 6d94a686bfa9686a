#pragma once

#include "core/io/byte_source.h"

#include <string_view>

namespace covaria::io {

/// The unread part of a stream, as far as it has been asked for. Asking for more moves it in memory.
class StreamWindow {
public:
    static constexpr std::size_t notFound = std::string_view::npos;

    explicit StreamWindow(ByteSource source) : source_(std::move(source)) {}

    std::string_view rest() const { return {buffer_.data() + position_, buffer_.size() - position_}; }
    void skip(std::size_t count) { position_ += count; }

    /// Whether the stream has that many more bytes. Throws a DataError rather than hold too many.
    bool holds(std::size_t count) { return buffer_.size() - position_ >= count || refill(count); }

    /// The offset in rest() of the first `needle` from `offset` on.
    std::size_t find(std::string_view needle, std::size_t offset);

    /// The offset of the '>' that ends the tag at the start, passing over quoted values.
    std::size_t findTagEnd();

private:
    bool refill(std::size_t count);

    ByteSource source_;
    std::string buffer_;
    std::size_t position_ = 0;
};

}  // namespace covaria::io
