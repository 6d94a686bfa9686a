#include "core/io/workbook/xml_reader.h"

#include "core/io/import_limits.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace covaria {
namespace {

constexpr std::size_t notFound = std::string_view::npos;

DataError malformedXml() {
    return dataError(Tr::tr("The workbook is damaged or was cut short: its XML is not well formed."));
}

bool isXmlSpace(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

/// Appends what "&name;" stands for. Returns false for an entity that only a DTD could define.
bool appendEntity(std::string_view name, std::string& target) {
    static constexpr std::array<std::pair<std::string_view, char>, 5> named{
        {{"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}}};
    for (const auto& [key, character] : named) {
        if (name == key) {
            target += character;
            return true;
        }
    }
    if (!name.starts_with('#')) {
        return false;
    }
    const bool hexadecimal = name.starts_with("#x");
    name.remove_prefix(hexadecimal ? 2 : 1);
    std::uint32_t code = 0;
    std::from_chars(name.data(), name.data() + name.size(), code, hexadecimal ? 16 : 10);
    const auto character = static_cast<char32_t>(code);
    target += QString::fromUcs4(&character, 1).toStdString();
    return true;
}

void appendUnescaped(std::string_view text, std::string& target) {
    for (std::size_t ampersand = 0; (ampersand = text.find('&')) != notFound;) {
        target += text.substr(0, ampersand);
        text.remove_prefix(ampersand + 1);
        const std::size_t semicolon = text.substr(0, 12).find(';');
        if (semicolon != notFound && appendEntity(text.substr(0, semicolon), target)) {
            text.remove_prefix(semicolon + 1);
        } else {
            target += '&';
        }
    }
    target += text;
}

}  // namespace

/// Whether `count` bytes from the position are in the buffer, after reading more if need be.
bool XmlReader::holds(std::size_t count) {
    while (buffer_.size() - position_ < count) {
        buffer_.erase(0, position_);
        position_ = 0;
        if (std::ssize(buffer_) > limits::recordBytes) {
            throw dataError(
                Tr::tr("The workbook has an XML element longer than 32 MB, as no real workbook does."));
        }
        if (!source_(buffer_)) {
            return false;
        }
    }
    return true;
}

/// Offsets count from the position, which refilling moves.
std::size_t XmlReader::find(std::string_view needle, std::size_t offset) {
    while (holds(offset + needle.size())) {
        const std::string_view rest = std::string_view(buffer_).substr(position_);
        if (const std::size_t found = rest.find(needle, offset); found != notFound) {
            return found;
        }
        offset = rest.size() - needle.size() + 1;
    }
    return notFound;
}

std::size_t XmlReader::findTagEnd() {
    char quote = 0;
    for (std::size_t offset = 1; holds(offset + 1);) {
        const char* start = buffer_.data() + position_;
        for (const std::size_t available = buffer_.size() - position_; offset < available; ++offset) {
            const char c = start[offset];
            if (quote != 0) {
                quote = c == quote ? '\0' : quote;
            } else if (c == '>') {
                return offset;
            } else if (c == '"' || c == '\'') {
                quote = c;
            }
        }
    }
    throw malformedXml();
}

XmlReader::Token XmlReader::next() {
    if (closesAtOnce_) {
        closesAtOnce_ = false;
        --depth_;
        return Token::End;
    }
    while (holds(2)) {
        if (buffer_[position_] != '<') {
            const std::size_t length = find("<", 1);
            if (length == notFound) {
                break;
            }
            body_ = std::string_view(buffer_).substr(position_, length);
            literalText_ = false;
            position_ += length;
            return Token::Text;
        }
        if (const char kind = buffer_[position_ + 1]; kind != '!' && kind != '?') {
            return readTag();
        }
        if (const std::optional<Token> token = readSpecial()) {
            return *token;
        }
    }
    if (depth_ != 0) {
        throw malformedXml();
    }
    return Token::Finished;
}

/// CDATA is text; comments, declarations and instructions are passed over.
std::optional<XmlReader::Token> XmlReader::readSpecial() {
    constexpr std::string_view cdata = "<![CDATA[";
    holds(cdata.size());
    const std::string_view start = std::string_view(buffer_).substr(position_, cdata.size());
    const bool isText = start == cdata;
    std::string_view closer = start.starts_with("<!--") ? "-->" : ">";
    closer = isText ? "]]>" : closer;
    const std::size_t end = find(closer, isText ? cdata.size() : 2);
    if (end == notFound) {
        throw malformedXml();
    }
    if (isText) {
        body_ = std::string_view(buffer_).substr(position_ + cdata.size(), end - cdata.size());
        literalText_ = true;
    }
    position_ += end + closer.size();
    return isText ? std::optional(Token::Text) : std::nullopt;
}

XmlReader::Token XmlReader::readTag() {
    const std::size_t end = findTagEnd();
    std::string_view tag(buffer_.data() + position_ + 1, end - 1);
    position_ += end + 1;
    const bool closes = tag.starts_with('/');
    closesAtOnce_ = !closes && tag.ends_with('/');
    tag = tag.substr(closes ? 1 : 0, tag.size() - (closesAtOnce_ ? 1 : 0));
    std::size_t nameStart = 0;
    std::size_t nameEnd = 0;
    for (; nameEnd < tag.size() && !isXmlSpace(tag[nameEnd]); ++nameEnd) {
        nameStart = tag[nameEnd] == ':' ? nameEnd + 1 : nameStart;
    }
    name_ = tag.substr(nameStart, nameEnd - nameStart);
    body_ = tag.substr(nameEnd);
    depth_ += closes ? -1 : 1;
    if (depth_ < 0) {
        throw malformedXml();
    }
    if (depth_ > limits::xmlDepth) {
        throw dataError(
            Tr::tr("The workbook's XML is nested more than %1 deep, as that of no real workbook is.")
                .arg(formatCount(limits::xmlDepth)));
    }
    return closes ? Token::End : Token::Start;
}

bool XmlReader::nextInside(Index depth) {
    while (depth_ >= depth) {
        const Token token = next();
        if (token == Token::Start || token == Token::Finished) {
            return token == Token::Start;
        }
    }
    return false;
}

std::optional<std::string_view> XmlReader::rawAttribute(std::string_view wanted) const {
    const char* end = body_.data() + body_.size();
    for (const char* at = body_.data(); at != end;) {
        const char* keyStart = at;
        const char* keyEnd = at;
        for (; at != end && *at != '='; ++at) {
            if (!isXmlSpace(*at)) {
                keyStart = keyEnd == at ? keyStart : at;
                keyStart = *at == ':' ? at + 1 : keyStart;
                keyEnd = at + 1;
            }
        }
        at = std::find_if(at, end, [](char c) { return c == '"' || c == '\''; });
        if (at == end) {
            break;
        }
        const char* value = at + 1;
        at = std::find(value, end, *at);
        if (std::string_view(keyStart, keyEnd) == wanted) {
            return std::string_view(value, at);
        }
        at += at == end ? 0 : 1;
    }
    return std::nullopt;
}

std::string XmlReader::attribute(std::string_view wanted) const {
    std::string value;
    appendUnescaped(rawAttribute(wanted).value_or(""), value);
    return value;
}

Index XmlReader::countAttribute(std::string_view wanted, Index fallback) const {
    const std::optional<std::string_view> text = rawAttribute(wanted);
    if (!text || text->empty()) {
        return fallback;
    }
    std::int32_t count = -1;
    std::from_chars(text->data(), text->data() + text->size(), count);
    if (count < 0) {
        throw dataError(
            Tr::tr("The workbook is damaged: %1 is not a count.").arg(quoted(QString::fromUtf8(*text))));
    }
    return count;
}

void XmlReader::appendText(std::string& target) const {
    if (literalText_) {
        target += body_;
    } else {
        appendUnescaped(body_, target);
    }
    if (std::ssize(target) > limits::cellBytes) {
        throw dataError(Tr::tr("A cell holds more than 1 MB of text, the most that Covaria opens."));
    }
}

void XmlReader::appendContent(std::string& target) {
    for (const Index inside = depth_; depth_ >= inside;) {
        if (next() == Token::Text) {
            appendText(target);
        }
    }
}

void XmlReader::skipElement() {
    for (const Index inside = depth_; depth_ >= inside;) {
        next();
    }
}

}  // namespace covaria
