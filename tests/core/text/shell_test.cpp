#include "core/text/shell.h"
#include "tests/support/test.h"

namespace covaria::test {

class ShellTest : public QObject {
    Q_OBJECT

private slots:
    void eachShellGetsItsOwnQuotes() {
        QCOMPARE(shellWord("a-1.csv", Shell::Posix), "a-1.csv");
        QCOMPARE(shellWord("a-1.csv", Shell::Cmd), "a-1.csv");
        QCOMPARE(shellWord("Scale defects", Shell::Posix), "'Scale defects'");
        QCOMPARE(shellWord("Scale defects", Shell::Cmd), "\"Scale defects\"");
        QCOMPARE(shellWord("l'eau", Shell::Posix), "'l'\\''eau'");
        QCOMPARE(shellWord("l'eau", Shell::Cmd), "\"l'eau\"");
        QCOMPARE(shellWord("3\" & 4\" pipe", Shell::Cmd), "\"3\\\" ^& 4\\\" pipe\"");
        QCOMPARE(shellWord("3\" pipe", Shell::Cmd), "\"3\\\" pipe^\"");
        QCOMPARE(shellWord("C:\\a b\\", Shell::Cmd), "\"C:\\a b\\\\\"");
    }
};

COVARIA_TEST(ShellTest)

}  // namespace covaria::test

#include "shell_test.moc"
