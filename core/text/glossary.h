#pragma once

#include <QLocale>
#include <QStringList>

#include <vector>

namespace covaria {

/// The manual's glossary, from which the tooltips take their definitions.
class Glossary {
public:
    struct Entry {
        QStringList names;  ///< The term, and then its synonyms.
        QString definition;
    };

    /// Where a text uses a term.
    struct Mention {
        qsizetype start;
        qsizetype length;
        const Entry* entry;
    };

    /// Each row of a table is an entry: its names, parted by commas, and then its definition.
    explicit Glossary(const QString& markdown);

    /// Its page of the manual: the English one, if that language has none.
    static QString pageFor(const QLocale& locale);
    static const Glossary& of(const QLocale& locale = {});

    const std::vector<Entry>& entries() const { return entries_; }

    /// From the left. The longest term wins, plurals count, and the user's quoted names do not.
    std::vector<Mention> mentionsIn(const QString& text) const;

private:
    Mention longestAt(const QString& text, qsizetype start) const;

    std::vector<Entry> entries_;
};

}  // namespace covaria
