#include "core/io/values/number_text.h"

#include "core/io/values/vocabulary.h"

#include <algorithm>
#include <array>
#include <charconv>

// Without it, std::from_chars reads only whole numbers.
#ifndef __cpp_lib_to_chars
#include <fast_float/fast_float.h>
#endif

namespace covaria::io {
namespace {

using namespace std::string_view_literals;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool dropSuffix(std::string_view& text, std::string_view suffix) {
    const bool found = text.ends_with(suffix);
    text.remove_suffix(found ? suffix.size() : 0);
    return found;
}

const char* scanDigits(const char* at, const char* end, std::uint64_t& mantissa) {
    for (; at != end && isDigit(*at); ++at) {
        mantissa = mantissa * 10 + static_cast<std::uint64_t>(*at - '0');
    }
    return at;
}

/// Where an exponent that starts at `at` ends; `at` itself if there is none.
const char* skipExponent(const char* at, const char* end) {
    if (at == end || (*at != 'e' && *at != 'E')) {
        return at;
    }
    const char* digits = at + 1 + (at + 1 != end && (at[1] == '-' || at[1] == '+') ? 1 : 0);
    const char* stop = std::find_if_not(digits, end, isDigit);
    return stop == digits ? at : stop;
}

/// Whole digits, either bare or in groups of three (of two, in India) behind one kind of separator.
bool isWholePart(std::string_view whole, char mark) {
    const std::string_view::iterator separator = std::ranges::find_if_not(whole, isDigit);
    if (separator == whole.end()) {
        return true;
    }
    const Index lead = separator - whole.begin();
    if (*separator == mark || lead < 1 || lead > 3 || whole.front() == '0') {
        return false;
    }
    const char used = *separator;
    for (whole.remove_prefix(lead); !whole.empty();) {
        if (whole.front() != used) {
            return false;
        }
        whole.remove_prefix(1);
        const Index group = std::ranges::find_if_not(whole, isDigit) - whole.begin();
        whole.remove_prefix(group);
        if (group != 3 && (group != 2 || used != ',' || lead > 2 || whole.empty())) {
            return false;
        }
    }
    return true;
}

std::optional<double> readWithMark(std::string_view digits, std::string_view exponent, char mark) {
    const std::size_t markAt = std::min(digits.find(mark), digits.size());
    const std::string_view whole = digits.substr(0, markAt);
    const std::string_view fraction = digits.substr(std::min(markAt + 1, digits.size()));
    const bool grouped = !std::ranges::all_of(whole, isDigit);
    if (!isWholePart(whole, mark) || !std::ranges::all_of(fraction, isDigit) ||
        (grouped && !exponent.empty())) {
        return std::nullopt;
    }
    std::string plain;
    std::ranges::copy_if(whole, std::back_inserter(plain), isDigit);
    return toDouble(plain.append(".").append(fraction).append(exponent));
}

/// Full-width digits, special spaces and dashes become their ASCII forms.
std::string asciiForms(std::string_view text) {
    if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) {
        return std::string(text);
    }
    QString wide = QString::fromUtf8(text);
    for (QChar& c : wide) {
        if (c.unicode() >= 0xFF01 && c.unicode() <= 0xFF5E) {
            c = QChar(c.unicode() - 0xFEE0);
        } else if (c == u'−' || c == u'–') {
            c = u'-';
        } else if (c == u'’') {
            c = u'\'';
        } else if (c.isSpace()) {
            c = u' ';
        }
    }
    return wide.toStdString();
}

int takeBound(std::string_view& text) {
    std::string_view rest = text;
    if (dropPrefix(rest, "ND") || dropPrefix(rest, "nd") || dropPrefix(rest, "N.D.") ||
        dropPrefix(rest, "n.d.")) {
        rest = trimmed(rest);
        if (dropPrefix(rest, "(")) {
            dropSuffix(rest, ")");
        }
    }
    const bool below = dropPrefix(rest, "<") || dropPrefix(rest, "≤");
    if (!below && !dropPrefix(rest, ">") && !dropPrefix(rest, "≥")) {
        return 0;
    }
    dropPrefix(rest, "=");
    text = trimmed(rest);
    return below ? -1 : 1;
}

/// Takes the sign and any currency off the front, and the accountant's brackets off both ends.
bool takeLead(std::string_view& text, std::string& unit) {
    const bool bracketed = text.starts_with('(') && dropSuffix(text, ")") && dropPrefix(text, "(");
    bool negative = bracketed || dropPrefix(text, "-");
    for (const std::string_view currency : {"$"sv, "€"sv, "£"sv, "¥"sv}) {
        if (dropPrefix(text, currency)) {
            unit = currency;
            text = trimmed(text);
            negative = negative || dropPrefix(text, "-");
            break;
        }
    }
    if (!negative && !dropPrefix(text, "+")) {
        negative = dropSuffix(text, "-");
    }
    return negative;
}

}  // namespace

std::optional<double> toDouble(std::string_view text) {
#ifdef __cpp_lib_to_chars
    using std::from_chars;
#else
    using fast_float::from_chars;
#endif
    double value = 0;
    const auto [stop, error] = from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && stop == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

std::string_view trimmed(std::string_view text) {
    static constexpr std::array blanks{" "sv,      "\t"sv,     "\r"sv,     "\n"sv,   "\u00A0"sv, "\uFEFF"sv,
                                       "\u200B"sv, "\u202F"sv, "\u3000"sv, "\x1A"sv, "\0"sv};
    const auto plain = [](char c) { return c > ' ' && c < 0x7F; };
    const auto dropFront = [&](std::string_view blank) { return dropPrefix(text, blank); };
    const auto dropBack = [&](std::string_view blank) { return dropSuffix(text, blank); };
    while (!text.empty() && !plain(text.front()) && std::ranges::any_of(blanks, dropFront)) {
    }
    while (!text.empty() && !plain(text.back()) && std::ranges::any_of(blanks, dropBack)) {
    }
    return text;
}

const char* scanPlainNumber(const char* begin, const char* end, bool commaIsMark, RawCell& cell) {
    static constexpr std::array powersOfTen{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                            1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    constexpr Index exactDigits = 15;
    if (begin == end) {
        return nullptr;
    }
    const bool negative = *begin == '-';
    const char* first = begin + (negative ? 1 : 0);
    std::uint64_t mantissa = 0;
    const char* mark = scanDigits(first, end, mantissa);
    const Index wholeDigits = mark - first;
    if (wholeDigits == 0 || wholeDigits > exactDigits || (*first == '0' && wholeDigits > 1)) {
        return nullptr;
    }
    const double sign = negative ? -1 : 1;
    if (mark == end || (*mark != '.' && (*mark != ',' || !commaIsMark))) {
        cell = {CellTag::Number, sign * static_cast<double>(static_cast<std::int64_t>(mantissa))};
        return mark;
    }
    const char* fractionEnd = scanDigits(mark + 1, end, mantissa);
    const char* stop = skipExponent(fractionEnd, end);
    const Index decimals = fractionEnd - mark - 1;
    std::array<char, scientificDecimals> copy;
    if (decimals == 0 || stop - begin > std::ssize(copy)) {
        return nullptr;
    }
    const CellTag base = *mark == '.' ? CellTag::PointDecimal : CellTag::CommaDecimal;
    cell.tag = static_cast<CellTag>(static_cast<Index>(base) +
                                    (stop == fractionEnd ? decimals : scientificDecimals));
    if (stop == fractionEnd && wholeDigits + decimals <= exactDigits) {
        // Both operands are exact, so the quotient is correctly rounded.
        cell.value = sign * static_cast<double>(static_cast<std::int64_t>(mantissa)) / powersOfTen[decimals];
        return stop;
    }
    std::copy(begin, stop, copy.begin());
    copy[mark - begin] = '.';
    const std::optional<double> value = toDouble({copy.data(), static_cast<std::size_t>(stop - begin)});
    cell.value = value.value_or(0);
    return value ? stop : nullptr;
}

std::optional<NumberReadings> parseNumber(std::string_view text) {
    if (text.size() > 400) {
        return std::nullopt;
    }
    const std::string ascii = asciiForms(text);
    std::string_view rest = ascii;
    NumberReadings readings;
    readings.bound = takeBound(rest);
    const bool negative = takeLead(rest, readings.unit);

    const std::string_view digits = trimmed(rest.substr(0, rest.find_first_not_of("0123456789.,' ")));
    if (!rest.starts_with(digits) || std::ranges::none_of(digits, isDigit)) {
        return std::nullopt;
    }
    rest.remove_prefix(digits.size());
    const std::string_view exponent =
        rest.substr(0, skipExponent(rest.data(), rest.data() + rest.size()) - rest.data());
    rest.remove_prefix(exponent.size());

    const std::string_view suffix = trimmed(rest);
    const bool percent = readings.percent = suffix == "%";
    if (!suffix.empty() && !percent) {
        // "316L" is a grade, and "316 L" a volume.
        if (!isUnit(QString::fromUtf8(suffix)) || rest.size() == 1 || suffix.front() == '-') {
            return std::nullopt;
        }
        readings.unit = suffix;
    }
    // Shifting the exponent, rather than dividing, gives the same double as the stored fraction.
    const bool shifts = percent && exponent.empty() && std::ranges::count(digits, ' ') == 0;
    for (const auto& [mark, reading] :
         {std::pair{'.', &readings.withPoint}, std::pair{',', &readings.withComma}}) {
        if (const std::optional<double> value = readWithMark(digits, exponent, mark)) {
            const double scaled = percent ? *value / 100 : *value;
            const double exact = shifts ? readWithMark(digits, "e-2", mark).value_or(scaled) : scaled;
            *reading = negative ? -exact : exact;
        }
    }
    return readings.withPoint || readings.withComma ? std::optional(readings) : std::nullopt;
}

}  // namespace covaria::io
