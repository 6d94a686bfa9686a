#include "core/data/outcome_words.h"

#include <QRegularExpression>

namespace covaria::inline data {

bool meansGood(const QString& outcome) {
    static const QRegularExpression words(
        QRegularExpression::anchoredPattern(
            "ok(ay)?|good( parts?)?|pass(ed)?|accept(ed)?|conform(e|ing)?|prime|sound|normal|none|no "
            "(defects?|faults?|failures?)|i\\.?o\\.?|bon(ne)?|aucun|sans défaut|ras"),
        QRegularExpression::CaseInsensitiveOption);
    return outcome.simplified().replace(u'_', u' ').contains(words);
}

bool meansBad(const QString& outcome) {
    static const QRegularExpression words(
        QRegularExpression::anchoredPattern(
            "nok|not ok|ko|ng|bad|fail(ed|ure)?|reject(ed)?|scrap|defect(ive)?|faulty?|non[ "
            "-]?conform(e|ing)?|n\\.?i\\.?o\\.?|mauvais|rebut|défaut"),
        QRegularExpression::CaseInsensitiveOption);
    return outcome.simplified().replace(u'_', u' ').contains(words);
}

bool countsDefects(const QString& name) {
    constexpr auto options =
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
    static const QRegularExpression bad(R"(\b(defects?|scrap|rejects?|défauts?|rebuts?)\b)", options);
    // "Defect-free parts", or "Hours between defects".
    static const QRegularExpression turned(
        R"(\b(free|no|zero|without|to|until|between|sans|zéro|avant|entre)\b)", options);
    const QString words = QString(name).replace(u'_', u' ');
    return words.contains(bad) && !words.contains(turned);
}

bool isDefect(const QString& outcome, const QString& other, double share) {
    const bool bad = meansBad(outcome) || meansGood(other);
    const bool good = meansGood(outcome) || meansBad(other);
    return bad == good ? share <= 0.5 : bad;
}

}  // namespace covaria::inline data
