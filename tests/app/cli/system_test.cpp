#include "core/io/save_file.h"
#include "core/text/shell.h"
#include "tests/app/cli/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>

namespace covaria::test {

/// What the operating system decides: names, shells, streams and open files.
class SystemTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    CliRun cli(const QString& commandLine) const { return runCli(folder_.path(), commandLine); }

    static QString firstName(const QByteArray& json) {
        return QJsonDocument::fromJson(json)["columns"][0]["name"].toString();
    }

    QByteArray outputOfShell(const QString& arguments) const {
        const QString line =
            shellWord(QDir::toNativeSeparators(QCoreApplication::applicationDirPath() + "/covaria-cli")) +
            u' ' + arguments;
        QProcess process;
        process.setWorkingDirectory(folder_.path());
#ifdef Q_OS_WIN
        process.setNativeArguments("/s /c \"" + line + '"');
        process.start("cmd.exe", QStringList());
#else
        process.start("sh", {"-c", line});
#endif
        process.waitForFinished(patienceMs);
        return process.readAllStandardOutput();
    }

private slots:
    void initTestCase() { writeFile(folder_.filePath("small.csv"), "a,b\n1,2\n3,5\n4,4\n"); }

    /// No one code page holds all of these letters.
    void pathsAndArgumentsMayBeInAnyScript() {
        const QString place = "Qualité 品質/Брак";
        QVERIFY(QDir(folder_.path()).mkpath(place));
        writeFile(folder_.filePath(place + "/données.csv"), "Πίεση,b\n1,2\n3,5\n4,4\n");
        const CliRun run = cli(QStringLiteral(R"(inspect "%1/données.csv" --rename Πίεση=温度 --json )"
                                              R"(--project "%1/żużel.covaria" --report "%1/보고서.pdf")")
                                   .arg(place));
        QCOMPARE(run.errors, "");
        QCOMPARE(firstName(run.output), "温度");
        QVERIFY(readFile(folder_.filePath(place + "/보고서.pdf")).startsWith("%PDF"));
        QCOMPARE(cli(QStringLiteral(R"(run "%1/żużel.covaria")").arg(place)).status, 0);
        CHECK_CONTAINS(cli("inspect 不在.csv").errors, "不在.csv");
    }

    void aPathMayStartWithASlash() {
        const QString path = folder_.filePath("small.csv");
        QCOMPARE(cli("inspect \"" + path.sliced(path.indexOf(u'/')) + u'"').errors, "");
    }

    void aPathMayBeLongerThanTheOldLimitOfWindows() {
        const QString place = QStringList(6, QString(50, u'x')).join(u'/');
        QVERIFY(QDir(folder_.path()).mkpath(place));
        QCOMPARE(cli("inspect small.csv --project " + place + "/a.covaria").errors, "");
        QCOMPARE(cli("run " + place + "/a.covaria").status, 0);
        QVERIFY(QFile::copy(folder_.filePath("small.csv"), folder_.filePath(place + "/b.csv")));
        CHECK_CONTAINS(cli(QStringLiteral("prepare %1/b.csv --out %1/b.csv").arg(place)).errors,
                       "is an input");
    }

    void aQuotedWordComesWholeThroughTheShell() {
        for (const QString name :
             {"Scale defects", R"(3" pipe & 4" pipe)", "l'eau (a^b) <c>", R"(in \ out\)"}) {
            QCOMPARE(firstName(outputOfShell("inspect small.csv --json --rename " + shellWord("a=" + name))),
                     name);
        }
    }

    void bytesPassThroughPipesAsTheyAre() {
        QCOMPARE(cli("example steel --out steel.csv").status, 0);
        QCOMPARE(cli("prepare steel.csv --out steel.xlsx").status, 0);
        QProcess process;
        startCli(process, folder_.path(), {"inspect", "-", "--json"});
        process.write(readFile(folder_.filePath("steel.xlsx")));
        process.closeWriteChannel();
        QVERIFY(process.waitForFinished(patienceMs));
        const QByteArray output = process.readAllStandardOutput();
        QCOMPARE(QJsonDocument::fromJson(output)["rows"].toInt(), 1200);
        QVERIFY(!output.contains('\r'));
    }

    void aFileThatAnotherProgramHoldsIsReadAndNeverSpoiled() {
        const QString path = writeFile(folder_.filePath("held.csv"), "old,b\n1,2\n");
        QFile holder(path);
        QVERIFY(holder.open(QIODevice::ReadWrite));
        QCOMPARE(firstName(cli("inspect held.csv --json").output), "old");
        const QStringList before = QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden);
#ifdef Q_OS_WIN
        CHECK_CONTAINS(cli("prepare small.csv --out held.csv").errors, "open in another program");
        CHECK_CONTAINS(errorOf([&] { io::saveFile(path, "new"); }), "open in another program");
        QCOMPARE(holder.readAll(), "old,b\n1,2\n");
        holder.close();
#endif
        io::saveFile(path, "new");
        QCOMPARE(readFile(path), "new");
        QCOMPARE(QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden), before);
    }

    void anInputIsRecognisedInOtherLetterCase() {
        const bool same = QFile::exists(folder_.filePath("SMALL.CSV"));
        const QByteArray before = readFile(folder_.filePath("small.csv"));
        QCOMPARE(cli("prepare small.csv --rename a=c --out SMALL.CSV").errors.contains("is an input"), same);
        QCOMPARE(readFile(folder_.filePath("small.csv")), before);
    }
};

COVARIA_TEST(SystemTest)

}  // namespace covaria::test

#include "system_test.moc"
