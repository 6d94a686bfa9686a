#include "core/text/flag_hints.h"

#include <QRegularExpression>

namespace covaria {

QString withoutFlagHints(QString text) {
    if (!text.contains(u"(--")) {
        return text;
    }
    static const QRegularExpression hint(
        R"((“[^”]*”|«[^»]*»)(*SKIP)(*FAIL)|\h\(--[a-z](?:(?1)|[^()])*+\)(?=.*[.?!](?:\s|$)))");
    return text.remove(hint);
}

}  // namespace covaria
