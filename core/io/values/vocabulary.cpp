#include "core/io/values/vocabulary.h"

#include "core/io/values/date_phrases.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <array>
#include <string>

namespace covaria::io {
namespace {

/// A list written as "|one|two|", searched without regard to ASCII case.
bool listed(std::string_view list, std::string_view word) {
    std::array<char, 40> key{'|'};
    if (word.empty() || word.size() + 2 > key.size() || word.find('|') != std::string_view::npos) {
        return false;
    }
    std::ranges::transform(word, key.begin() + 1, [](char c) {
        return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    });
    key[word.size() + 1] = '|';
    return list.find(std::string_view(key.data(), word.size() + 2)) != std::string_view::npos;
}

bool hasWordOf(std::string_view list, std::string_view text) {
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find_first_of(" :.()+-_", start), text.size());
        if (listed(list, text.substr(start, end - start))) {
            return true;
        }
        start = end + 1;
    }
    return false;
}

/// "#-1", "Err 5" or "Bad (0x80)".
bool isFaultCode(std::string_view word) {
    const std::size_t digit = word.find_first_of("0123456789");
    if (digit == std::string_view::npos) {
        return false;
    }
    const std::string_view lead = word.substr(0, digit);
    return word.starts_with("#-") || listed("|err|error|#err|#error|bad|fault|fail|erreur|fehler|",
                                            lead.substr(0, lead.find_first_of(" -_:.(#")));
}

}  // namespace

bool isGapWord(std::string_view word) {
    return listed(
        "|na|n/a|nan|null|<na>|\\n|#n/a|#na|#nv|#div/0!|#value!|#valeur!|#wert!|#ref!|#num!|#name?|#null!|",
        word);
}

bool isStatusWord(std::string_view word) {
    const bool onlyFiller = word.find_first_not_of("-?*#._ ") == std::string_view::npos;
    return onlyFiller || isGapWord(word) || isFaultCode(word) ||
           listed(
               "|–|—|n.a.|n.a|n.d.|nd|n/d|nil|none|nat|missing|no data|nodata|no value|no sample|not "
               "available"
               "|inf|-inf|+inf|infinity|-infinity|∞|-∞|-nan|1.#inf|-1.#inf|1.#qnan|-1.#ind|bad|bad input|bad "
               "data"
               "|bad value|bad quality|error|err|fault|invalid|failed|timeout|i/o timeout|comm fail|calc "
               "failed"
               "|calc off|scan off|shutdown|intf shut|pt created|configure|not connect|out of serv|offline"
               "|over range|under range|overrange|underrange|overflow|no result|unit down|equip fail|k.a.|",
               word);
}

std::optional<bool> parseBoolean(std::string_view word) {
    if (listed("|true|vrai|wahr|verdadero|vero|", word)) {
        return true;
    }
    return listed("|false|faux|falsch|falso|", word) ? std::optional(false) : std::nullopt;
}

bool mentionsSummary(std::string_view word) {
    return hasWordOf("|total|subtotal|sum|average|avg|mean|median|min|max|stdev|sd|somme|moyenne|summe|mittel"
                     "|mittelwert|promedio|media|média|",
                     word);
}

bool isSummaryLabel(std::string_view word) {
    if (std::ranges::all_of(word, [](char c) { return c >= ' ' && c <= ':'; })) {
        return false;  // Spares a search for each time stamp.
    }
    word = word.substr(0, word.find_last_not_of(": .") + 1);
    const std::string_view totals = "|total|totals|subtotal|sub-total|sous-total|totaux|totale|gesamt|";
    return listed(totals, word.substr(0, word.find(' '))) ||
           listed(totals, word.substr(word.rfind(' ') + 1)) ||
           listed("|sum|average|avg|mean|median|min|minimum|max|maximum|count|sd|stdev|stddev|sigma|variance|"
                  "cpk|std|std dev|std. dev"
                  "|standard deviation|somme|moyenne|écart-type|summe|mittelwert|gesamtergebnis|zwischensumme"
                  "|suma|promedio|合计|合計|итого|Итого|",
                  word);
}

bool isUnit(const QString& text) {
    static const QRegularExpression pattern = [] {
        const QString base =
            R"((?:[kMGmµμuncdh]?(?:m|g|s|l|L|N|Pa|bar[ag]?|W|Wh|J|V|VA|A|Hz|mol|Ω|ohm|S|T|t|cal|P|St)|°\s?[CFK]?|º[CF])"
            R"(|℃|K|C|F|%|‰|h|hr|d|Nm|in|ft|lbs?|oz|HV|HB|HRC|pH|dB|[$€£¥]|(?i:deg\.?\s?[CFK]?|degrees?|min|mins|sec|secs)"
            R"(|seconds?|minutes?|hours?|days?|ppm|ppb|psi[ag]?|rpm|mph|gal|gpm|atm|torr|mmHg|volts?|amps?|watts?|pct|percent)"
            R"(|wt\s?%|vol\s?%|%\s?RH|pcs|units?|counts?|rad|tonnes?|tons?|kg|kw|kwh|mbar|eur|usd))(?:\^?-?[23]|[²³]|\^?-1)?)";
        return QRegularExpression(
            QStringLiteral(R"(^(?:\[.*\]|\(.*\)|-|(?:%1|1(?=/))(?:\s?[/·*.]\s?%1)*)$)").arg(base));
    }();
    return text.size() <= 24 && pattern.match(text).hasMatch();
}

bool isValue(std::string_view word) {
    return parseDate(word) || parseNumber(word) || parseBoolean(word).has_value() ||
           parseDuration(word).has_value() || isUndetected(word);
}

bool isUndetected(std::string_view word) {
    const bool below = word.starts_with('<');
    return below ? listed("|lod|loq|dl|mdl|lor|rl|ql|ld|lq|lloq|bg|nwg|", trimmed(word.substr(1)))
                 : listed("|bdl|b.d.l.|bql|blq|not detected|undetected|below detection limit|", word);
}

bool isLimitLabel(std::string_view word) {
    return hasWordOf(
        "|nominal|nom|target|setpoint|usl|lsl|ucl|lcl|utl|ltl|upper|lower|limit|limits|tol|tolerance"
        "|spec|specification|min|max|minimum|maximum|zero|span|range|lolimit|hilimit|count|values|cible"
        "|consigne|limite|tolérance|lsi|lss|soll|sollwert|nennwert|toleranz|ogw|ugw|anzahl|",
        word);
}

bool isEndMarker(std::string_view word) {
    const std::string_view frame = "[]<>*#=-_/$!. ";
    word.remove_prefix(std::min(word.find_first_not_of(frame), word.size()));
    word = word.substr(0, word.find_last_not_of(frame) + 1);
    return listed("|end|eof|eod|fin|ende|enddata|end_data|endofdata|", word) ||
           listed("|end of |", word.substr(0, 7));
}

}  // namespace covaria::io
