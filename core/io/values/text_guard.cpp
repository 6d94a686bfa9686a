#include "core/io/values/text_guard.h"

#include "core/io/values/vocabulary.h"

namespace covaria::io {

bool needsGuard(const QString& text) {
    qsizetype marks = 0;
    while (marks < text.size() && text[marks] == u'\'') {
        ++marks;
    }
    return marks < text.size() && (QStringView(u"=+-@\t\r").contains(text[marks]) ||
                                   (marks > 0 && passesForValue(text.sliced(marks))));
}

bool passesForValue(const QString& text) {
    const std::string word = text.toStdString();
    return isGapWord(word) || isValue(word);
}

QString withoutGuard(const QString& text) {
    const bool guarded =
        text.startsWith(u'\'') && (needsGuard(text.sliced(1)) || passesForValue(text.sliced(1)));
    return guarded ? text.sliced(1) : text;
}

}  // namespace covaria::io
