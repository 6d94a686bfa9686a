#include "core/text/shell.h"

#include <QRegularExpression>

namespace covaria {

QString shellWord(QString text, Shell shell) {
    static const QRegularExpression plain(R"(^[\w.,:=+/-]+\z)");
    if (text.contains(plain)) {
        return text;
    }
    if (shell == Shell::Posix) {
        return u'\'' + text.replace(u'\'', R"('\'')") + u'\'';
    }
    // Windows halves the backslashes that stand before a quote, and reads two quotes as one.
    static const QRegularExpression beforeQuote(R"((\\+)(?="|\z))");
    return u'"' + text.replace(beforeQuote, R"(\1\1)").replace(u'"', R"("")") + u'"';
}

}  // namespace covaria
