#include "core/project/project_file.h"
#include "tests/cli/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QDir>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QTemporaryDir>
#include <QThread>

#include <sys/resource.h>

#include <csignal>

namespace covaria::test {

class DurabilityTest : public QObject {
    Q_OBJECT

    /// Under a limit on the size of files, which the system enforces in the middle of a write.
    class CrampedProcess : public QProcess {
    public:
        CrampedProcess(rlim_t bytes, bool killed) {
            setChildProcessModifier([bytes, killed] {
                const rlimit size{bytes, bytes};
                const rlimit noCore{0, 0};
                setrlimit(RLIMIT_FSIZE, &size);
                setrlimit(RLIMIT_CORE, &noCore);
                static_cast<void>(std::signal(SIGXFSZ, killed ? SIG_DFL : SIG_IGN));
            });
        }
    };

    CliRun cli(const QString& commandLine) const { return runCli(folder_.path(), commandLine); }
    Index savedRows() const {
        return loadProject(folder_.filePath("work.covaria"), RunContext()).table->rowCount();
    }

    QTemporaryDir folder_;
    QStringList save_{"inspect", "steel.csv", "--project", "work.covaria"};

private slots:
    void init() {
        QCOMPARE(cli("example steel --out steel.csv").status, 0);
        writeFile(folder_.filePath("small.csv"), "a,b\n1,2\n3,5\n");
        QCOMPARE(cli("inspect small.csv --project work.covaria").status, 0);
    }

    void dyingInTheMiddleOfAWriteLeavesTheEarlierProject() {
        for (const rlim_t bytes : {0, 100, 20'000, 60'000}) {
            CrampedProcess process(bytes, true);
            startCli(process, folder_.path(), save_);
            QVERIFY(process.waitForFinished());
            QCOMPARE(process.exitStatus(), QProcess::CrashExit);
            QCOMPARE(savedRows(), 2);
        }
    }

    void aKillAtAnyMomentLeavesOneProjectOrTheOther() {
        QElapsedTimer clock;
        clock.start();
        QCOMPARE(cli("inspect steel.csv --project other.covaria").status, 0);
        const qint64 microseconds = clock.nsecsElapsed() / 1000;
        for (int step = 1; step <= 30; ++step) {
            QProcess process;
            startCli(process, folder_.path(), save_);
            QThread::usleep(microseconds * step / 30);
            process.kill();
            process.waitForFinished();
            QVERIFY(savedRows() == 2 || savedRows() == 1200);
        }
    }

    void aFullDiskIsReportedAndLeavesEachEarlierFile() {
        for (const QString name : {"work.covaria", "r.pdf", "r.docx", "r.html", "r.xlsx"}) {
            const QString path = writeFile(folder_.filePath(name), "earlier");
            const QStringList before = QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden);
            CrampedProcess process(1000, false);
            startCli(process, folder_.path(),
                     {"inspect", "steel.csv", name.startsWith("work") ? "--project" : "--report", name});
            QVERIFY(process.waitForFinished());
            QCOMPARE(process.exitCode(), 1);
            CHECK_CONTAINS(process.readAllStandardError(), "Cannot write " + name);
            QCOMPARE(readFile(path), "earlier");
            QCOMPARE(QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden), before);
        }
    }

    void aProjectRunsWithoutItsSourceAndOnNewData() {
        writeFile(folder_.filePath("old.csv"), "x,y\n1,2\n2,4\n3,6\n5,10\n");
        writeFile(folder_.filePath("new.csv"), "y;x\n3;1\n6;2\n9;3\n21;7\n");
        QCOMPARE(cli("fit old.csv --response y --method ols --project line.covaria").status, 0);
        QVERIFY(QFile::remove(folder_.filePath("old.csv")));
        const QByteArray saved = readFile(folder_.filePath("line.covaria"));
        const auto slope = [&](const QString& flags) {
            const QJsonObject json = cli("run line.covaria --json " + flags).json();
            return json["analyses"][0]["coefficients"]["x"].toDouble();
        };
        CHECK_NEAR(slope({}), 2, 1e-9);
        CHECK_NEAR(slope("--data new.csv"), 3, 1e-9);
        QCOMPARE(readFile(folder_.filePath("line.covaria")), saved);
        writeFile(folder_.filePath("renamed.csv"), "y,z\n3,1\n6,2\n9,4\n");
        CHECK_CONTAINS(cli("run line.covaria --data renamed.csv").errors,
                       "lacks 1 column that the earlier data had: “x”");
    }

    void newDataInAnotherUnitIsPointedOut() {
        writeFile(folder_.filePath("bar.csv"), "x,y\nbar,mm\n1,2\n2,4\n3,6\n5,10\n");
        writeFile(folder_.filePath("psi.csv"), "x,y\npsi,mm\n15,2\n29,4\n44,6\n73,10\n");
        QCOMPARE(cli("fit bar.csv --response y --method ols --project units.covaria").status, 0);
        CHECK_CONTAINS(cli("run units.covaria --data psi.csv").errors,
                       "“x” is in “psi” here, but the earlier data had it in “bar”");
        QVERIFY(!cli("run units.covaria --data bar.csv").errors.contains("earlier data"));
    }
};

COVARIA_TEST(DurabilityTest)

}  // namespace covaria::test

#include "durability_test.moc"
