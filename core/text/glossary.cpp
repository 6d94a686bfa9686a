#include "core/text/glossary.h"

#include <QFile>
#include <QRegularExpression>

namespace covaria {
namespace {

QString pageOfManual(const QString& name) {
    QFile file(":/docs/" + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

bool continuesWord(const QString& text, qsizetype position) {
    return position >= 0 && position < text.size() &&
           (text[position].isLetterOrNumber() || text[position] == u'-' || text[position] == u'_');
}

/// Where the name ends if it stands at `start`, with any of its words in the plural; otherwise `start`.
qsizetype endOfName(const QString& name, const QString& text, qsizetype start) {
    qsizetype end = start;
    for (const QStringView word : QStringView(name).tokenize(u' ')) {
        if (end > start && (end == text.size() || !text[end].isSpace())) {
            return start;
        }
        end += end > start ? 1 : 0;
        if (!QStringView(text).sliced(end).startsWith(word, Qt::CaseInsensitive)) {
            return start;
        }
        end += word.size();
        end += end < text.size() && text[end] == u's' ? 1 : 0;
    }
    return continuesWord(text, end) ? start : end;
}

}  // namespace

Glossary::Glossary(const QString& markdown) {
    // A table's header is the row above its rule.
    static const QRegularExpression row(R"(^\| ([^|]+) \| ([^|]+) \|.*$(?!\n\|-))",
                                        QRegularExpression::MultilineOption);
    static const QRegularExpression link(R"(\[([^\]]*)\]\([^)]*\))");
    for (const QRegularExpressionMatch& match : row.globalMatch(markdown)) {
        entries_.push_back({match.captured(1).split(", "), match.captured(2).replace(link, "\\1")});
    }
}

QString Glossary::pageFor(const QLocale& locale) {
    return locale.language() == QLocale::French ? "glossary-fr.md" : "glossary.md";
}

const Glossary& Glossary::of(const QLocale& locale) {
    static const Glossary english(pageOfManual(pageFor(QLocale::English)));
    static const Glossary french(pageOfManual(pageFor(QLocale::French)));
    return locale.language() == QLocale::French ? french : english;
}

Glossary::Mention Glossary::longestAt(const QString& text, qsizetype start) const {
    Mention longest{start, 0, nullptr};
    for (const Entry& entry : entries_) {
        for (const QString& name : entry.names) {
            if (name.front().toLower() != text[start].toLower()) {
                continue;
            }
            if (const qsizetype length = endOfName(name, text, start) - start; length > longest.length) {
                longest = {start, length, &entry};
            }
        }
    }
    return longest;
}

std::vector<Glossary::Mention> Glossary::mentionsIn(const QString& text) const {
    std::vector<Mention> mentions;
    bool inQuotes = false;
    for (qsizetype start = 0; start < text.size(); ++start) {
        inQuotes =
            inQuotes ? !QStringView(u"”»").contains(text[start]) : QStringView(u"“«").contains(text[start]);
        if (inQuotes || continuesWord(text, start - 1)) {
            continue;
        }
        if (const Mention mention = longestAt(text, start); mention.entry != nullptr) {
            mentions.push_back(mention);
            start += mention.length - 1;
        }
    }
    return mentions;
}

}  // namespace covaria
