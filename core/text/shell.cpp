#include "core/text/shell.h"

#include <QRegularExpression>

#include <utility>

namespace covaria {

QString shellWord(QString text, Shell shell) {
    static const QRegularExpression plain(R"(^[\w.,:=+/-]+\z)");
    if (text.contains(plain)) {
        return text;
    }
    if (shell == Shell::Posix) {
        return u'\'' + text.replace(u'\'', R"('\'')") + u'\'';
    }
    // A program halves the backslashes before a quote, and needs one more to keep the quote.
    static const QRegularExpression beforeQuote(R"((\\+)(?="|\z))");
    text.replace(beforeQuote, R"(\1\1)").replace(u'"', R"(\")");
    // To cmd even that quote ends the quoted part, outside which its own signs need a caret.
    QString word(u'"');
    bool outside = false;
    for (const QChar letter : std::as_const(text)) {
        outside = outside != (letter == u'"');
        if (outside && QStringView(u"&|<>()^").contains(letter)) {
            word += u'^';
        }
        word += letter;
    }
    return word + (outside ? "^\"" : "\"");
}

}  // namespace covaria
