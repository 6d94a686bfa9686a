#include "core/project/project_file.h"
#include "tests/app/cli/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QDir>
#include <QElapsedTimer>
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
        return project::loadProject(folder_.filePath("work.covaria"), RunContext()).table->rowCount();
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

    void anInterruptEndsWithStatus130() {
        QProcess process;
        startCli(process, folder_.path(), {"structure", "steel.csv", "--steps", "100000000"});
        QVERIFY(process.waitForStarted());
        const auto catchesInterrupts = [&] {
            const QString status = readFile(QStringLiteral("/proc/%1/status").arg(process.processId()));
            return (status.section("SigCgt:", 1).section(u'\n', 0, 0).toULongLong(nullptr, 16) >>
                        (SIGINT - 1) &
                    1U) != 0;
        };
        AWAIT(catchesInterrupts());
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitCode(), 130);
    }
};

COVARIA_TEST(DurabilityTest)

}  // namespace covaria::test

#include "durability_linux_test.moc"
