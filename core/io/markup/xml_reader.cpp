#include "core/io/markup/xml_reader.h"

#include "core/io/import_limits.h"
#include "core/io/markup/entities.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <charconv>

namespace covaria::io {
namespace {

constexpr std::size_t notFound = std::string_view::npos;

DataError malformedXml() {
    // Qualified, or lupdate files the text under a context that does not exist.
    return dataError(
        covaria::Tr::tr("The workbook is damaged or was cut short: its XML is not well formed."));
}

bool isXmlSpace(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

}  // namespace

XmlReader::Token XmlReader::next() {
    if (closesAtOnce_) {
        closesAtOnce_ = false;
        --depth_;
        return Token::End;
    }
    while (window_.holds(2)) {
        if (window_.rest().front() != '<') {
            const std::size_t length = window_.find("<", 1);
            if (length == notFound) {
                break;
            }
            body_ = window_.rest().substr(0, length);
            literalText_ = false;
            window_.skip(length);
            return Token::Text;
        }
        if (const char kind = window_.rest()[1]; kind != '!' && kind != '?') {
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
    window_.holds(cdata.size());
    const std::string_view start = window_.rest().substr(0, cdata.size());
    const bool isText = start == cdata;
    std::string_view closer = start.starts_with("<!--") ? "-->" : ">";
    closer = isText ? "]]>" : closer;
    const std::size_t end = window_.find(closer, isText ? cdata.size() : 2);
    if (end == notFound) {
        throw malformedXml();
    }
    if (isText) {
        body_ = window_.rest().substr(cdata.size(), end - cdata.size());
        literalText_ = true;
    }
    window_.skip(end + closer.size());
    return isText ? std::optional(Token::Text) : std::nullopt;
}

XmlReader::Token XmlReader::readTag() {
    const std::size_t end = window_.findTagEnd();
    if (end == notFound) {
        throw malformedXml();
    }
    std::string_view tag = window_.rest().substr(1, end - 1);
    window_.skip(end + 1);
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

bool XmlReader::seek(std::string_view wanted, Index skipped) {
    while (nextInside(0)) {
        if (name_ == wanted) {
            if (skipped-- == 0) {
                return true;
            }
            skipElement();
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

}  // namespace covaria::io
