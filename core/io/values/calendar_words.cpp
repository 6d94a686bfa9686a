#include "core/io/values/calendar_words.h"

#include <QHash>
#include <QLocale>
#include <QSet>

#include <map>

namespace covaria::io {
namespace {

QString calendarKey(const QString& word) {
    return (word.endsWith(u'.') ? word.chopped(1) : word).toLower();
}

struct CalendarWords {
    CalendarWords() {
        for (const char* language :
             {"en", "fr", "de", "de_AT", "es", "pt", "it", "nl", "sv", "da", "nb", "fi", "pl",
              "cs", "sk", "hu", "ro",    "tr", "ru", "uk", "el", "id", "ja", "zh", "ko"}) {
            const QLocale locale(language);
            for (const QLocale::FormatType length : {QLocale::LongFormat, QLocale::ShortFormat}) {
                for (int month = 1; month <= 12; ++month) {
                    addMonth(locale.monthName(month, length), month);
                    addMonth(locale.standaloneMonthName(month, length), month);
                    weekdays << calendarKey(locale.dayName(1 + month % 7, length));
                }
            }
        }
        // Spreadsheets and older systems abbreviate in ways of their own.
        for (const auto& [name, month] : {std::pair{"fév", 2},
                                          {"mrz", 3},
                                          {"mär", 3},
                                          {"aoû", 8},
                                          {"aou", 8},
                                          {"aout", 8},
                                          {"sep", 9},
                                          {"sept", 9}}) {
            addMonth(name, month);
        }
    }

    void addMonth(const QString& name, int month) {
        if (const QString key = calendarKey(name); key.size() >= 3 && !months.contains(key)) {
            months.insert(key, month);
        }
    }

    QHash<QString, int> months;
    QSet<QString> weekdays;
};

const CalendarWords& calendarWords() {
    static const CalendarWords words;
    return words;
}

}  // namespace

std::optional<int> parseMonth(std::string_view word) {
    const int month =
        word.size() < 3 ? 0 : calendarWords().months.value(calendarKey(QString::fromUtf8(word)));
    return month > 0 ? std::optional(month) : std::nullopt;
}

bool isWeekday(std::string_view word) {
    return calendarWords().weekdays.contains(calendarKey(QString::fromUtf8(word)));
}

std::optional<double> parseZone(std::string_view word) {
    static const std::map<std::string_view, double> zones{
        {"UTC", 0},   {"GMT", 0},   {"WET", 0},  {"WEST", 1}, {"BST", 1},  {"CET", 1},   {"MEZ", 1},
        {"CEST", 2},  {"MESZ", 2},  {"EET", 2},  {"SAST", 2}, {"EEST", 3}, {"MSK", 3},   {"IST", 5.5},
        {"SGT", 8},   {"HKT", 8},   {"AWST", 8}, {"JST", 9},  {"KST", 9},  {"AEST", 10}, {"AEDT", 11},
        {"NZST", 12}, {"NZDT", 13}, {"BRT", -3}, {"ADT", -3}, {"AST", -4}, {"EDT", -4},  {"EST", -5},
        {"CDT", -5},  {"CST", -6},  {"MDT", -6}, {"MST", -7}, {"PDT", -7}, {"PST", -8}};
    const auto found = zones.find(word);
    return found == zones.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace covaria::io
