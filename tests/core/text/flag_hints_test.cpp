#include "core/text/flag_hints.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace covaria::test {

class FlagHintsTest : public QObject {
    Q_OBJECT

    static bool showsAFlag(const QString& text) {
        static const QRegularExpression flag("--[a-z%]");
        return withoutFlagHints(QString(text).replace("--%", "--key%")).contains(flag);
    }

    /// The first argument of each call of tr(), with its literals joined.
    static QStringList translatableIn(const QString& path) {
        // A quotation mark is written by its code, since moc cannot read raw strings that hold one.
        static const QRegularExpression call(R"(\btr\(((?:\s*\x22(?:[^\x22\\]|\\.)*+\x22)++))");
        static const QRegularExpression seam(R"(^\s*\x22|\x22\s+\x22|\x22$)");
        QStringList texts;
        for (const QRegularExpressionMatch& match : call.globalMatch(QString::fromUtf8(readFile(path)))) {
            texts << match.captured(1).remove(seam);
        }
        return texts;
    }

private slots:
    void aHintGoesWithTheSpaceBeforeIt() {
        QCOMPARE(withoutFlagHints("Name the time column (--time)."), "Name the time column.");
        QCOMPARE(withoutFlagHints("Pivot it (--pivot), or set its type (--type or --join-type)."),
                 "Pivot it, or set its type.");
        QCOMPARE(withoutFlagHints("Split the rows (--by “Speed (m/s)”). Then run it."),
                 "Split the rows. Then run it.");
        QCOMPARE(withoutFlagHints("Le retard (--max-delay) est trop long\u00a0!"),
                 "Le retard est trop long\u00a0!");
    }

    void theUsersTextStays() {
        for (const char* text : {"Flow (--raw)", "Flow (--raw) 1.5", "Raise “Flow (--raw)” by 2.",
                                 "Augmentez « Flow (--raw) » de 2.", "The corner (--) is best."}) {
            QCOMPARE(withoutFlagHints(text), text);
        }
        QCOMPARE(withoutFlagHints("Read “Flow (--raw)” as text (--type)."), "Read “Flow (--raw)” as text.");
    }

    void outsideTheCommandLineAFlagIsOnlyEverAHint() {
        QStringList faults;
        Index seen = 0;
        for (const char* folder : {"core", "widgets", "app/gui", "app/report"}) {
            for (QDirIterator file(sourcePath(folder), {"*.cpp", "*.h"}, QDir::Files,
                                   QDirIterator::Subdirectories);
                 file.hasNext();) {
                for (const QString& text : translatableIn(file.next())) {
                    ++seen;
                    faults << (showsAFlag(text) ? QStringList(file.fileName() + ": " + text) : QStringList());
                }
            }
        }
        QVERIFY(seen > 2000);
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join(u'\n')));
    }

    void aHintIsAHintInFrenchToo() {
        const QRegularExpression message("<source>(.*?)</source>(.*?)</message>",
                                         QRegularExpression::DotMatchesEverythingOption);
        const QString catalogue = QString::fromUtf8(readFile(sourcePath("translations/covaria_fr.ts")));
        for (const QRegularExpressionMatch& match : message.globalMatch(catalogue)) {
            QVERIFY2(showsAFlag(match.captured(1)) || !showsAFlag(match.captured(2).replace(u'<', " <")),
                     qUtf8Printable(match.captured(2)));
        }
    }
};

COVARIA_TEST(FlagHintsTest)

}  // namespace covaria::test

#include "flag_hints_test.moc"
