#include "core/base/types.h"
#include "core/text/glossary.h"
#include "tests/support/test.h"

namespace covaria::test {

class GlossaryTest : public QObject {
    Q_OBJECT

    static QStringList termsIn(const QString& text, const QLocale& locale = {}) {
        return mapped<QList>(Glossary::of(locale).mentionsIn(text), [&](const Glossary::Mention& mention) {
            return text.mid(mention.start, mention.length);
        });
    }

private slots:
    void aRowIsAnEntryAndAHeaderIsNot() {
        const Glossary glossary(
            "| Term | Meaning |\n|---|---|\n| Lag, delay | See [delays](delays.md). | `key` |\n");
        QCOMPARE(std::ssize(glossary.entries()), 1);
        QCOMPARE(glossary.entries()[0].names, QStringList({"Lag", "delay"}));
        QCOMPARE(glossary.entries()[0].definition, "See delays.");
    }

    void theLongestWholeTermIsFound() {
        QCOMPARE(termsIn("Residuals flag an autocorrelation time, unlike “Residual oxygen” or a leverage"),
                 QStringList({"Residuals", "autocorrelation time"}));
        QCOMPARE(termsIn("L’autocorrélation vaut deux écarts types de « Résidu »", QLocale::French),
                 QStringList({"autocorrélation", "écarts types"}));
    }

    void bothLanguagesDefineEachTermOnceInSentences() {
        QVERIFY(Glossary::of(QLocale::English).entries().size() > 100);
        QCOMPARE(Glossary::of(QLocale::French).entries().size(),
                 Glossary::of(QLocale::English).entries().size());
        for (const QLocale::Language language : {QLocale::English, QLocale::French}) {
            QStringList seen;
            for (const Glossary::Entry& entry : Glossary::of(language).entries()) {
                QVERIFY2(entry.definition.endsWith(u'.') && !entry.definition.contains(u'`'),
                         qUtf8Printable(entry.definition));
                for (const QString& name : entry.names) {
                    QVERIFY2(!seen.contains(name, Qt::CaseInsensitive), qUtf8Printable(name));
                    seen << name;
                }
            }
        }
    }
};

COVARIA_TEST(GlossaryTest)

}  // namespace covaria::test

#include "glossary_test.moc"
