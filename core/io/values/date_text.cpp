#include "core/io/values/date_text.h"

#include "core/io/values/calendar_words.h"
#include "core/io/values/date_phrases.h"
#include "core/io/values/number_text.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace covaria::io {
namespace {

class DateScanner {
public:
    struct Field {
        int value = 0;
        int digits = 0;  ///< 0 for a month's name.
    };

    explicit DateScanner(std::string_view text) : rest_(text) {}

    bool atEnd() const { return rest_.empty(); }
    std::string_view rest() const { return rest_; }

    /// Takes one of these characters and returns it, or returns 0.
    char take(std::string_view characters) {
        if (rest_.empty() || characters.find(rest_.front()) == std::string_view::npos) {
            return 0;
        }
        const char taken = rest_.front();
        rest_.remove_prefix(1);
        return taken;
    }

    bool takeWord(std::string_view word) { return dropPrefix(rest_, word); }

    void skip(std::string_view characters) {
        while (take(characters) != 0) {
        }
    }

    std::optional<Field> number(int mostDigits) {
        Field field;
        while (field.digits < mostDigits && !rest_.empty() && rest_.front() >= '0' && rest_.front() <= '9') {
            field = {field.value * 10 + (rest_.front() - '0'), field.digits + 1};
            rest_.remove_prefix(1);
        }
        return field.digits > 0 ? std::optional(field) : std::nullopt;
    }

    std::optional<Field> numberOrMonth() {
        if (const std::optional<Field> digits = number(4)) {
            return digits;
        }
        const std::string_view word = rest_.substr(0, rest_.find_first_of("0123456789 -/.,"));
        const std::optional<int> month = parseMonth(word);
        rest_.remove_prefix(word.size());
        return month ? std::optional(Field{*month, 0}) : std::nullopt;
    }

private:
    std::string_view rest_;
};

using Field = DateScanner::Field;

std::optional<double> midnight(Field year, Field month, Field day) {
    namespace chrono = std::chrono;
    if ((year.digits != 2 && year.digits != 4) || month.digits > 2 || day.digits > 2 || day.digits == 0) {
        return std::nullopt;
    }
    const int century = year.value < 70 ? 2000 : 1900;
    const chrono::year_month_day date{chrono::year(year.digits == 2 ? century + year.value : year.value),
                                      chrono::month(month.value), chrono::day(day.value)};
    if (!date.ok() || date.year() < chrono::year(1800) || date.year() > chrono::year(2400)) {
        return std::nullopt;
    }
    return 86400.0 * static_cast<double>(chrono::sys_days(date).time_since_epoch().count());
}

/// Seconds ahead of UTC; 0 when no zone is written.
std::optional<double> scanOffset(DateScanner& scanner) {
    scanner.skip(" ");
    if (const std::optional<double> hours = parseZone(scanner.rest())) {
        scanner.takeWord(scanner.rest());
        return 3600 * *hours;
    }
    if (!scanner.takeWord("UTC") && !scanner.takeWord("GMT")) {
        scanner.take("Z");
    }
    const char sign = scanner.take("+-");
    if (sign == 0) {
        return 0;
    }
    const std::optional<Field> hours = scanner.number(2);
    scanner.take(":");
    const int minutes = scanner.number(2).value_or(Field{}).value;
    return hours ? std::optional((sign == '-' ? -60.0 : 60.0) * (hours->value * 60 + minutes)) : std::nullopt;
}

/// The rest of the text as a time. Alone, "1.5" or "1-2-3" must not pass for one, so it is held to more.
std::optional<double> scanTime(DateScanner& scanner, bool alone, bool& hasMeridiem) {
    const std::optional<Field> hour = scanner.number(alone ? 4 : 2);
    const char separator = scanner.take(alone ? ":." : ":.-");
    const std::optional<Field> minute = scanner.number(2);
    if (!hour || separator == 0 || !minute || (alone && minute->digits != 2)) {
        return std::nullopt;
    }
    const bool hasSeconds = scanner.take({&separator, 1}) != 0;
    const Field second = hasSeconds ? scanner.number(2).value_or(Field{99, 0}) : Field{};
    double seconds = second.value;
    if (hasSeconds && scanner.take(".,:") != 0) {
        const Field fraction = scanner.number(9).value_or(Field{99, 0});
        seconds += fraction.value / std::pow(10, fraction.digits);
    }
    scanner.skip(" ");
    scanner.takeWord("\u202F");
    int hours = hour->value;
    if (const char half = parseZone(scanner.rest()).has_value() ? '\0' : scanner.take("AaPp"); half != 0) {
        if (scanner.take("Mm") == 0 || hours > 12) {
            return std::nullopt;
        }
        hasMeridiem = true;
        hours = hours % 12 + (half == 'P' || half == 'p' ? 12 : 0);
    }
    const std::optional<double> offset = scanOffset(scanner);
    // "06:00-14:00" is a shift, not a time with its zone.
    if (alone && !hasSeconds && offset && std::signbit(*offset)) {
        return std::nullopt;
    }
    const bool isDuration = alone && separator == ':';
    if (!offset || !scanner.atEnd() || minute->value > 59 || seconds >= 61 || (hours > 24 && !isDuration) ||
        (alone && separator == '.' && second.digits != 2)) {
        return std::nullopt;
    }
    return hours * 3600.0 + minute->value * 60.0 + seconds - *offset;
}

std::optional<DateReadings> scanDay(DateScanner& scanner) {
    const std::optional<Field> first = scanner.numberOrMonth();
    if (!first) {
        return std::nullopt;
    }
    const char separator = scanner.takeWord("年") ? '/' : scanner.take("-/. ");
    scanner.skip(" ");
    const std::optional<Field> second = scanner.numberOrMonth();
    if (separator == 0 || !second) {
        return std::nullopt;
    }
    const bool named = first->digits == 0 || second->digits == 0;
    const bool separated =
        scanner.takeWord("月") || scanner.take(named ? "-/., " : std::string_view(&separator, 1)) != 0;
    scanner.skip(named ? " -" : " ");
    const std::optional<Field> third = scanner.number(4);
    scanner.takeWord("日");
    if (!separated || !third || (separator == ' ' && !named)) {
        return std::nullopt;
    }
    if (first->digits == 4) {
        const std::optional<double> day = midnight(*first, *second, *third);
        return DateReadings{day, day};
    }
    DateReadings readings{midnight(*third, *second, *first), midnight(*third, *first, *second)};
    if (named) {
        readings.dayFirst = readings.monthFirst = readings.dayFirst ? readings.dayFirst : readings.monthFirst;
    }
    readings.dotted = separator == '.';
    readings.yearFirst = midnight(*first, *second, *third);
    return readings;
}

/// The commonest form by far, 2024-01-31 10:00:00, read without the general scanner.
std::optional<double> isoStamp(std::string_view text) {
    constexpr std::string_view form = "0000-00-00 00:00:00";
    const auto fits = [](char c, char wanted) {
        return wanted == '0' ? c >= '0' && c <= '9' : c == wanted || (wanted == ' ' && c == 'T');
    };
    if (!std::ranges::equal(text, form, fits)) {
        return std::nullopt;
    }
    const auto two = [&](std::size_t at) { return 10 * (text[at] - '0') + text[at + 1] - '0'; };
    const std::optional<double> day = midnight({100 * two(0) + two(2), 4}, {two(5), 2}, {two(8), 2});
    return day && two(11) < 24 && two(14) < 60 && two(17) < 60
               ? std::optional(*day + 3600 * two(11) + 60 * two(14) + two(17))
               : std::nullopt;
}

std::optional<DateReadings> scanStamp(std::string_view text) {
    if (text.size() < 4 || text.size() > 48) {
        return std::nullopt;
    }
    DateScanner scanner(text);
    std::optional<DateReadings> readings = scanDay(scanner);
    if (!readings || (!readings->dayFirst && !readings->monthFirst)) {
        const std::optional<double> time = parseTime(text);
        return time ? std::optional(DateReadings{time, time, true}) : std::nullopt;
    }
    if (scanner.atEnd()) {
        return readings;
    }
    if (scanner.take("T _-,:") == 0) {
        return std::nullopt;
    }
    scanner.skip(" ");
    const std::optional<double> time = scanTime(scanner, false, readings->hasMeridiem);
    if (!time) {
        return std::nullopt;
    }
    for (std::optional<double>* reading :
         {&readings->dayFirst, &readings->monthFirst, &readings->yearFirst}) {
        *reading = *reading ? std::optional(**reading + *time) : std::nullopt;
    }
    return readings;
}

}  // namespace

std::optional<double> parsePackedStamp(std::string_view text) {
    if (text.size() < 8 || text.find_first_not_of("0123456789") < 8 ||
        !(text.starts_with("20") || text.starts_with("199"))) {
        return std::nullopt;
    }
    DateScanner scanner(text);
    const auto take = [&](int digits) { return scanner.number(digits).value_or(Field{}); };
    const Field year = take(4);
    const Field month = take(2);
    const std::optional<double> day = midnight(year, month, take(2));
    scanner.take("T _-");
    double time = 0;
    for (const auto& [unit, most] : {std::pair(3600, 23), {60, 59}, {1, 60}}) {
        const Field field = take(2);
        if (field.digits == 1 || field.value > most) {
            return std::nullopt;
        }
        time += unit * field.value;
        scanner.take(unit > 1 ? ":" : ".,");
    }
    const Field fraction = take(6);
    const std::optional<double> offset = scanOffset(scanner);
    return day && offset && scanner.atEnd() && fraction.digits % 3 == 0
               ? std::optional(*day + (time + fraction.value / std::pow(10, fraction.digits) - *offset))
               : std::nullopt;
}

std::optional<DateReadings> parseDate(std::string_view text) {
    const bool packed = text.size() >= 13 && (text[8] == 'T' || text[8] == ' ');
    if (const std::optional<double> stamp = packed ? parsePackedStamp(text) : isoStamp(text)) {
        return DateReadings{stamp, stamp};
    }
    // Most words have no digit, and need not be looked up among the months.
    if (text.find_first_of("0123456789") == std::string_view::npos) {
        return std::nullopt;
    }
    const std::optional<DateReadings> readings = scanStamp(text);
    const std::optional<std::string> reordered = readings ? std::nullopt : inUsualOrder(text);
    return reordered ? scanStamp(*reordered) : readings;
}

std::optional<double> parseTime(std::string_view text) {
    DateScanner scanner(text);
    bool hasMeridiem = false;
    return scanTime(scanner, true, hasMeridiem);
}

}  // namespace covaria::io
