#include "core/io/values/date_phrases.h"

#include "core/io/values/calendar_words.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <array>

namespace covaria::io {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;

/// Takes the first match out of the text, and returns it.
QRegularExpressionMatch cutOut(QString& text, const QRegularExpression& pattern) {
    QRegularExpressionMatch match = pattern.match(QString(text));
    if (match.hasMatch()) {
        text.replace(match.capturedStart(), match.capturedLength(), u' ');
    }
    return match;
}

/// Spares most words and codes the patterns.
bool mayBeWordyDate(std::string_view text) {
    const auto digits = std::ranges::count_if(text, [](char c) { return c >= '0' && c <= '9'; });
    return digits >= 3 && text.size() >= 7 && text.size() <= 80 &&
           (text.find_first_of(" (:") != std::string_view::npos ||
            (digits >= 4 && text.size() == static_cast<std::size_t>(digits) + 3));
}

}  // namespace

std::optional<std::string> inUsualOrder(std::string_view text) {
    static const QRegularExpression packed(R"(^(\d\d)([A-Z]{3})(\d\d(?:\d\d)?)(?::|$| ))", anyCase);
    static const QRegularExpression clock(R"((?<![\d:])\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?)");
    static const QRegularExpression half(
        R"((?<!\p{L})([ap])\.?\s?m\.?(?!\p{L})|(上午|午前|오전)|下午|午後|오후)", anyCase);
    static const QRegularExpression offset(R"((?<=\s)(?:UTC|GMT)?[+-]\d\d:?\d\d(?=\s|$))");
    static const QRegularExpression filler(
        R"((?<=\d)(?:st|nd|rd|th|er)\b|\s(?:de|del|at|à|um|às|Uhr|г\.)(?=\s|$)|[(),（）])");
    if (!mayBeWordyDate(text)) {
        return std::nullopt;
    }
    QString rest = QString::fromUtf8(text).simplified().replace(packed, R"(\1-\2-\3 )");
    QString time = cutOut(rest, clock).captured();
    if (const QRegularExpressionMatch meridiem = cutOut(rest, half); meridiem.hasMatch()) {
        time += meridiem.captured(1).toLower() == "a" || meridiem.hasCaptured(2) ? " AM" : " PM";
    }
    QString zone = cutOut(rest, offset).captured();
    QStringList words = rest.replace(filler, " ").split(u' ', Qt::SkipEmptyParts);
    for (qsizetype k = words.size() - 1; k >= 0; --k) {
        const std::string word = words[k].toStdString();
        // "mar" is a Tuesday only if the rest is a whole date.
        const bool mayBeMonth = parseMonth(word).has_value() && words.size() == 3;
        if (parseZone(word).has_value()) {
            zone = zone.isEmpty() ? words[k] : zone;
            words.removeAt(k);
        } else if ((k == 0 || k + 1 == words.size()) && isWeekday(word) && !mayBeMonth) {
            words.removeAt(k);
        }
    }
    const QString day = words.join(u' ');
    return (time.isEmpty() ? day : day + u' ' + time + u' ' + zone).trimmed().toStdString();
}

std::optional<double> parseDuration(std::string_view text) {
    const auto anchored = [](QString pattern) {
        return QRegularExpression(u'^' + pattern.replace("#", R"((\d+(?:[.,]\d+)?))") + u'$');
    };
    // Each captures a sign, then days, hours, minutes and seconds.
    static const std::array patterns{
        anchored("(-)?P(?=.*\\d)(?:#D)?(?:T(?:#H)?(?:#M)?(?:#S)?)?"),
        anchored(R"((-)?(\d+)(?:\.| ?(?:d|j|days?),? )(\d\d?):(\d\d):#)"),
        anchored(R"((-)?(?=\d+ ?[dhm]\D*\d)(?:(\d+) ?d ?)?(?:(\d+) ?h ?)?(?:(\d+) ?m(?:in)? ?)?(?:# ?s)?)")};
    const bool plausible =
        text.size() >= 3 && text.size() <= 32 &&
        (text.starts_with("PT") || text.starts_with("-P") || text.find("DT") != std::string_view::npos ||
         (text.front() <= '9' && text.find_first_of(":hms") != std::string_view::npos));
    for (std::size_t k = 0; plausible && k < patterns.size(); ++k) {
        if (const QRegularExpressionMatch match = patterns[k].match(QString::fromUtf8(text));
            match.hasMatch()) {
            const auto part = [&](int group) { return match.captured(group).replace(u',', u'.').toDouble(); };
            return (match.hasCaptured(1) ? -1 : 1) *
                   (86'400 * part(2) + 3600 * part(3) + 60 * part(4) + part(5));
        }
    }
    return std::nullopt;
}

}  // namespace covaria::io
