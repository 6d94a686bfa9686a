#include "core/io/text/stray_quotes.h"

#include "core/io/text/records.h"
#include "core/io/values/number_text.h"
#include "core/io/values/vocabulary.h"

#include <algorithm>
#include <map>

namespace covaria::io {
namespace {

using Fields = std::vector<std::string_view>;

/// With `quotes`, a field may be quoted if the mark that closes it also ends it.
Fields fieldsOf(std::string_view line, char separator, bool quotes) {
    Fields fields;
    for (std::size_t start = 0; start <= line.size();) {
        std::size_t end = std::min(line.find(separator, start), line.size());
        if (quotes && line.substr(start).starts_with('"')) {
            const std::size_t close = closingQuote(line, start + 1);
            end = close < line.size() && (close + 1 == line.size() || line[close + 1] == separator)
                      ? close + 1
                      : end;
        }
        fields.push_back(line.substr(start, end - start));
        start = end + 1;
    }
    return fields;
}

bool isUnclosed(std::string_view field) {
    field = trimmed(field);
    return field.starts_with('"') && closingQuote(field, 1) == std::string_view::npos;
}

/// Takes the first line off the text, with its end.
std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(line.size());
    text.remove_prefix(std::min<std::size_t>(text.starts_with("\r\n") ? 2 : 1, text.size()));
    return line;
}

class QuoteMender {
public:
    QuoteMender(char separator, Index fields, Indices& mended)
        : separator_(separator), fields_(fields), mended_(mended) {}

    /// Moves whole records from `text` to `target`. Unless the text has ended, it leaves the last line.
    void mend(std::string_view& text, bool ended, std::string& target) {
        while (!text.empty()) {
            std::string_view rest = text;
            const std::string_view line = takeLine(rest);
            std::string_view after = rest;
            const std::string_view next = takeLine(after);
            if (!ended && after.empty()) {
                return;
            }
            if (const Fields fields = strayFieldsOf(line, next); !fields.empty()) {
                appendEscaped(fields, target);
                mended_.push_back(records_ + 1);
            } else {
                const auto length = static_cast<std::size_t>(firstRecordLength(text, separator_));
                if (!ended && length == text.size()) {
                    return;
                }
                target += text.substr(0, length);
                rest = text.substr(length);
            }
            text = rest;
            ++records_;
        }
    }

private:
    /// The line's fields, if it is a whole record once its unclosed marks count as letters; otherwise none.
    Fields strayFieldsOf(std::string_view line, std::string_view next) const {
        if (line.find('"') == std::string_view::npos) {
            return {};
        }
        for (const bool quotes : {true, false}) {
            Fields fields = fieldsOf(line, separator_, quotes);
            if (std::ssize(fields) != fields_) {
                continue;
            }
            const auto stray = std::ranges::find_if(fields, isUnclosed);
            const bool isDitto = stray != fields.end() && trimmed(*stray) == "\"" &&
                                 (stray + 1 != fields.end() || trimmed(next).empty());
            return stray != fields.end() && (isDitto || isRecordLike(fields, next)) ? fields : Fields();
        }
        return {};
    }

    /// A line that goes on with a quoted text would not have values in the same places.
    bool isRecordLike(const Fields& fields, std::string_view next) const {
        return std::ranges::any_of(std::array{true, false}, [&](bool quotes) {
            const Fields others = fieldsOf(next, separator_, quotes);
            return others.size() == fields.size() && std::ranges::any_of(firstIndices(fields_), [&](Index j) {
                       return isValue(trimmed(fields[j])) && isValue(trimmed(others[j]));
                   });
        });
    }

    void appendEscaped(const Fields& fields, std::string& target) const {
        for (const std::string_view& field : fields) {
            if (isUnclosed(field)) {
                target += '"' + QByteArrayView(field).toByteArray().replace('"', "\"\"").toStdString() + '"';
            } else {
                target += field;
            }
            target += &field == &fields.back() ? '\n' : separator_;
        }
    }

    char separator_;
    Index fields_;
    Indices& mended_;
    Index records_ = 0;
};

}  // namespace

bool hasSwallowed(const RawSheet& sheet, char separator, Index fields) {
    const std::string_view words = sheet.words();
    const bool breaks =
        words.find('\n') != std::string_view::npos || words.find('\r') != std::string_view::npos;
    const auto isSuspect = [&](Index row) {
        for (Index j = 0; j < sheet.columnCount(); ++j) {
            const std::string_view word = sheet.cell(row, j).isWord() ? sheet.word(sheet.cell(row, j)) : "";
            if (word.starts_with(separator) || (word.find_first_of("\r\n") != std::string_view::npos &&
                                                std::ranges::count(word, separator) + 1 >= fields / 2)) {
                return true;
            }
        }
        return false;
    };
    for (Index row = 0; row < sheet.rowCount(); ++row) {
        if ((breaks || sheet.fieldCount(row) < fields) && isSuspect(row)) {
            return true;
        }
    }
    return false;
}

Index usualFieldCount(std::string_view opening, char separator) {
    std::map<Index, Index> lines{{1, 0}};
    for (int k = 0; k < 200 && !opening.empty(); ++k) {
        const std::string_view line = takeLine(opening);
        lines[std::ssize(fieldsOf(line, separator, true))] += line.empty() ? 0 : 1;
        // Two ditto marks side by side pass for one quoted separator.
        if (line.find(std::string{'"', separator, '"', separator}) != std::string_view::npos) {
            ++lines[std::ssize(fieldsOf(line, separator, false))];
        }
    }
    return std::ranges::max_element(lines, {}, [](const auto& entry) { return entry.second; })->first;
}

ByteSource withStrayQuotesEscaped(ByteSource source, char separator, Index fields, Indices& mended) {
    return rewritten(std::move(source),
                     std::bind_front(&QuoteMender::mend, QuoteMender(separator, fields, mended)));
}

}  // namespace covaria::io
