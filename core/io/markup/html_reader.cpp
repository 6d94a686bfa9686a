#include "core/io/markup/html_reader.h"

#include "core/io/markup/entities.h"

#include <QByteArray>

namespace covaria::io {

namespace {

constexpr std::string_view blanks = " \t\r\n\f";

bool sameLetters(std::string_view a, std::string_view b) {
    return QByteArrayView(a).compare(b, Qt::CaseInsensitive) == 0;
}

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Removes and returns the first `length` characters, or all if there are fewer.
std::string_view takeFront(std::string_view& text, std::size_t length) {
    const std::string_view front = text.substr(0, length);
    text.remove_prefix(front.size());
    return front;
}

}  // namespace

HtmlReader::Token HtmlReader::next() {
    if (name_ == "script" || name_ == "style") {
        skipRawText();
    }
    name_.clear();
    while (window_.holds(1)) {
        window_.holds(4);
        const std::string_view start = window_.rest().substr(0, 4);
        const char kind = start.size() > 1 && start[0] == '<' ? start[1] : ' ';
        if (start == "<!--") {
            skipPast("-->", 2);
        } else if (kind == '!' || kind == '?') {
            skipPast(">", 2);
        } else if (kind == '/' || isLetter(kind)) {
            const std::size_t end = window_.findTagEnd();
            return end == StreamWindow::notFound ? Token::Finished : readTag(end);
        } else {
            // As in "<0.5", a bracket that opens no tag is text.
            const std::size_t length = window_.find("<", 1);
            body_ = window_.rest().substr(0, length);
            window_.skip(body_.size());
            return Token::Text;
        }
    }
    return Token::Finished;
}

void HtmlReader::skipPast(std::string_view closer, std::size_t from) {
    const std::size_t end = window_.find(closer, from);
    window_.skip(end == StreamWindow::notFound ? window_.rest().size() : end + closer.size());
}

void HtmlReader::skipRawText() {
    do {
        skipPast("</", 0);
    } while (window_.holds(name_.size()) && !sameLetters(window_.rest().substr(0, name_.size()), name_));
    skipPast(">", 0);
}

HtmlReader::Token HtmlReader::readTag(std::size_t end) {
    body_ = window_.rest().substr(1, end - 1);
    window_.skip(end + 1);
    const bool closes = body_.starts_with('/');
    body_.remove_prefix(closes ? 1 : 0);
    name_ = takeFront(body_, body_.find_first_of(" \t\r\n\f/"));
    for (char& c : name_) {
        c = isLetter(c) ? static_cast<char>(c | 0x20) : c;
    }
    if ((closes || body_.ends_with('/')) && (name_ == "script" || name_ == "style")) {
        name_.clear();
    }
    return closes ? Token::End : Token::Start;
}

std::optional<std::string> HtmlReader::attribute(std::string_view wanted) const {
    for (std::string_view rest = body_; !rest.empty();) {
        takeFront(rest, rest.find_first_not_of(blanks));
        const std::string_view key = takeFront(rest, rest.find_first_of("= \t\r\n\f"));
        takeFront(rest, rest.find_first_not_of(blanks));
        std::string_view value;
        if (rest.starts_with('=')) {
            takeFront(rest, rest.find_first_not_of(blanks, 1));
            const bool quoted = rest.starts_with('"') || rest.starts_with('\'');
            const std::string_view enders = quoted ? takeFront(rest, 1) : blanks;
            value = takeFront(rest, rest.find_first_of(enders));
            takeFront(rest, 1);
        }
        if (sameLetters(key, wanted)) {
            std::string plain;
            appendUnescaped(value, plain);
            return plain;
        }
    }
    return std::nullopt;
}

}  // namespace covaria::io
