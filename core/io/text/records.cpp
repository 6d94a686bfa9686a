#include "core/io/text/records.h"

#include "core/io/values/number_text.h"
#include "core/io/values/short_decimal.h"

#include <algorithm>
#include <cstring>
#include <ranges>

namespace covaria::io {
namespace {

constexpr std::string_view utf8Signature = "\xEF\xBB\xBF";

bool isLineEnd(char c) {
    return c == '\n' || c == '\r';
}

bool separates(char c, char separator) {
    return separator != noSeparator && (c == separator || (separator == blankSeparator && c == '\t'));
}

/// A quotation mark in the middle of a field, as in 3/4", is only a character.
bool opensField(std::string_view before, char separator) {
    while (before.ends_with(' ') && separator != blankSeparator) {
        before.remove_suffix(1);
    }
    if (before.ends_with(utf8Signature)) {
        before.remove_suffix(utf8Signature.size());
        return before.empty() || isLineEnd(before.back());
    }
    return before.empty() || isLineEnd(before.back()) || separates(before.back(), separator);
}

class RecordParser {
public:
    RecordParser(std::string_view text, char separator, RawSheet& sheet)
        : at_(text.data()), end_(text.data() + text.size()), separator_(separator), sheet_(sheet) {}

    bool atEnd() const { return at_ == end_; }

    /// Returns false at a quotation mark that is never closed.
    bool parse(Index rowNumber) {
        // Some loggers start every line with a byte-order mark.
        at_ += rest().starts_with(utf8Signature) ? utf8Signature.size() : 0;
        Index field = 0;
        for (bool more = true; more; ++field) {
            field = takeShortDecimals(rowNumber, field);
            skipBlanks();
            RawCell cell;
            if (const char* stop = scanPlainNumber(at_, end_, separator_ != ',', cell);
                stop && endsField(stop) && sheet_.mayConvert(cell, stop - at_)) {
                at_ = stop;
            } else if (!readText(cell)) {
                return false;
            }
            sheet_.put(rowNumber, field, cell);
            more = takeSeparator();
        }
        sheet_.setFieldCount(rowNumber, field);
        at_ += rest().starts_with("\r\n") ? 1 : 0;
        at_ += atEnd() ? 0 : 1;
        return true;
    }

private:
    std::string_view rest() const { return {at_, static_cast<std::size_t>(end_ - at_)}; }
    bool endsField(const char* at) const {
        return at == end_ || separates(*at, separator_) || isLineEnd(*at);
    }

    /// Most of a file is runs of these, each followed by a separator. Returns the next field.
    Index takeShortDecimals(Index rowNumber, Index field) {
        const char separator = separator_;
        const char* at = at_;
        for (const char* end = separator == blankSeparator || separator == noSeparator ? at : end_;
             end - at >= shortDecimalReach;) {
            RawCell cell;
            const char* stop = scanShortDecimal(at, separator != ',', cell);
            if (!stop || *stop != separator) {
                break;
            }
            sheet_.put(rowNumber, field++, cell);
            at = stop + 1;
        }
        at_ = at;
        return field;
    }

    void skipBlanks() {
        while (at_ != end_ && (*at_ == ' ' || (*at_ == '\t' && separator_ == blankSeparator))) {
            ++at_;
        }
    }

    bool takeSeparator() {
        if (separator_ == blankSeparator) {
            skipBlanks();
            return at_ != end_ && !isLineEnd(*at_);
        }
        const bool found = at_ != end_ && !isLineEnd(*at_);
        at_ += found ? 1 : 0;
        return found;
    }

    std::string_view takeBare() {
        const char* start = at_;
        while (!endsField(at_)) {
            ++at_;
        }
        return {start, static_cast<std::size_t>(at_ - start)};
    }

    bool readText(RawCell& cell) {
        if (at_ == end_ || *at_ != '"') {
            std::string_view bare = takeBare();
            // ="007" is how exports make Excel keep leading zeros.
            if (bare.size() > 2 && bare.starts_with("=\"") && bare.ends_with('"')) {
                bare = bare.substr(2, bare.size() - 3);
            }
            cell = sheet_.intern(bare);
            return true;
        }
        const std::size_t close = closingQuote(rest(), 1);
        // Two ditto marks that open their lines would pass for a quotation that holds the rest of a row.
        if (close == std::string_view::npos ||
            (at_[1] == separator_ && separator_ != blankSeparator && isLineEnd(at_[close - 1]))) {
            return false;
        }
        unquoted_.clear();
        for (std::size_t i = 1; i < close; ++i) {
            unquoted_ += at_[i];
            i += at_[i] == '"' ? 1 : 0;
        }
        at_ += close + 1;
        cell = sheet_.intern(unquoted_.append(takeBare()));
        return true;
    }

    const char* at_;
    const char* end_;
    char separator_;
    RawSheet& sheet_;
    std::string unquoted_;
};

}  // namespace

std::size_t closingQuote(std::string_view text, std::size_t from) {
    std::size_t at = text.find('"', from);
    while (at != std::string_view::npos && at + 1 < text.size() && text[at + 1] == '"') {
        at = text.find('"', at + 2);
    }
    return at;
}

Index firstRecordLength(std::string_view text, char separator) {
    for (std::size_t at = 0; (at = text.find_first_of("\"\r\n", at)) < text.size(); ++at) {
        if (isLineEnd(text[at])) {
            return static_cast<Index>(at) + (text.substr(at).starts_with("\r\n") ? 2 : 1);
        }
        at = opensField(text.substr(0, at), separator) ? std::min(closingQuote(text, at + 1), text.size())
                                                       : at;
    }
    return std::ssize(text);
}

ParsedRecords parseRecord(std::string_view text, char separator, Index rowNumber, RawSheet& sheet) {
    const bool closed = RecordParser(text, separator, sheet).parse(rowNumber);
    return {closed ? 1 : 0, !closed};
}

Index wholeRecordsLength(std::string_view text, char separator) {
    // A last CR may be half of a CRLF.
    text.remove_suffix(text.ends_with('\r') ? 1 : 0);
    std::size_t length = 0;
    for (std::size_t from = 0; from < text.size();) {
        const std::size_t quote = std::min(text.find('"', from), text.size());
        const std::string_view outside = text.substr(from, quote - from);
        const auto backwards = std::views::reverse(outside);
        if (const auto lineEnd = std::ranges::find_if(backwards, isLineEnd); lineEnd != backwards.end()) {
            length = from + (backwards.end() - lineEnd);
        }
        const bool opens = quote < text.size() && opensField(text.substr(0, quote), separator);
        from = std::min(opens ? closingQuote(text, quote + 1) : quote, text.size()) + 1;
    }
    return static_cast<Index>(length);
}

ParsedRecords parseRecords(std::string_view text, char separator, RawSheet& sheet, Index mostRecords) {
    ParsedRecords parsed;
    for (RecordParser parser(text, separator, sheet); !parser.atEnd() && parsed.count < mostRecords;
         ++parsed.count) {
        if (!parser.parse(parsed.count + 1)) {
            parsed.unclosedQuote = true;
            break;
        }
    }
    return parsed;
}

}  // namespace covaria::io
