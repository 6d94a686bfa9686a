#pragma once

#include "core/io/markup/stream_window.h"

#include <optional>
#include <string_view>

namespace covaria::io {

/// A streaming reader for the UTF-8 XML of spreadsheets, several times faster than QXmlStreamReader.
/// Names lose their namespace prefix. It reads no DTD, so entities can neither expand nor reach a file.
/// Views stay valid until the reader moves on. Every fault is thrown as a DataError.
class XmlReader {
public:
    enum class Token { Start, End, Text, Finished };

    explicit XmlReader(ByteSource source) : window_(std::move(source)) {}

    /// An empty element gives a Start and then an End.
    Token next();

    /// Moves to the next element that starts inside the one at `depth`, at any level; false at its end.
    bool nextInside(Index depth);

    /// Moves to the next element of that name, after passing over `skipped` of them whole.
    bool seek(std::string_view wanted, Index skipped = 0);

    /// The number of open elements, the current one included.
    Index depth() const { return depth_; }
    std::string_view name() const { return name_; }

    /// All of the current tag's, prefixes included.
    std::string_view attributes() const { return body_; }

    /// As written, entities included: enough for numbers and keywords.
    std::optional<std::string_view> rawAttribute(std::string_view wanted) const;
    std::string attribute(std::string_view wanted) const;

    /// `fallback` if it is absent; throws if it is no whole number from 0 to 2³¹.
    Index countAttribute(std::string_view wanted, Index fallback) const;

    /// A few hundred bytes of what comes next, for a caller that can read common elements faster by itself.
    /// Empty inside an empty element. The caller may skip whole elements only.
    std::string_view ahead() {
        window_.holds(256);
        return closesAtOnce_ ? std::string_view() : window_.rest();
    }
    void skipAhead(std::size_t bytes) { window_.skip(bytes); }

    /// Appends the current Text token.
    void appendText(std::string& target) const;

    /// Appends all the text inside the current element, and moves to its end.
    void appendContent(std::string& target);

    void skipElement();

private:
    std::optional<Token> readSpecial();
    Token readTag();

    StreamWindow window_;
    Index depth_ = 0;
    bool closesAtOnce_ = false;
    bool literalText_ = false;
    std::string_view name_;
    std::string_view body_;  ///< A tag's attributes, or a Text token.
};

}  // namespace covaria::io
