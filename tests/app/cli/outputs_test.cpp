#include "core/model/model_file.h"
#include "tests/app/cli/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>

namespace covaria::test {

class OutputsTest : public QObject {
    Q_OBJECT

    CliRun cli(const QString& commandLine) const { return runCli(folder_.path(), commandLine); }

    QTemporaryDir folder_;
    QString fit_ = R"(fit data.csv --response "Free lime" --method ols)";

private slots:
    void initTestCase() {
        QCOMPARE(cli("example kiln --out data.csv").status, 0);
        QVERIFY(QFile::copy(folder_.filePath("data.csv"), folder_.filePath("more.csv")));
        QCOMPARE(cli("structure data.csv --save links.json").status, 0);
        QCOMPARE(cli(fit_ + " --append more.csv --model marginal --structure links.json --project p.covaria")
                     .status,
                 0);
    }

    void noOutputReplacesWhatTheRunOrItsProjectReads() {
        QDir(folder_.path()).mkdir("moved");
        for (const QString name : {"p.covaria", "data.csv"}) {
            QVERIFY(QFile::copy(folder_.filePath(name), folder_.filePath("moved/" + name)));
        }
        for (const QString command :
             {"run p.covaria --save data.csv", "run p.covaria --save more.csv",
              "run p.covaria --save ./moved/../links.json", "run p.covaria --data more.csv --save data.csv",
              "run moved/p.covaria --save moved/data.csv",
              "structure data.csv --start-from links.json --save links.json"}) {
            const QString path = folder_.filePath(command.section(u' ', -1));
            const QByteArray before = readFile(path);
            const CliRun run = cli(command);
            QCOMPARE(run.status, 2);
            CHECK_CONTAINS(run.errors, "is an input");
            QCOMPARE(readFile(path), before);
        }
    }

    void savingAModelSaysThatItHoldsRowsAndCanLeaveThemOut() {
        for (const QString& command : {fit_, QString("run p.covaria")}) {
            CHECK_CONTAINS(cli(command + " --save with.json").output, "real rows of your data");
            const CliRun bare = cli(command + " --save without.json --without-rows --json");
            QCOMPARE(bare.json()["rows_in_model"], 0);
            QVERIFY(!bare.output.contains("real rows"));
            QVERIFY(model::loadModel(folder_.filePath("with.json")).sample.values.rows() >= 100);
            QVERIFY(!readFile(folder_.filePath("without.json")).contains("\"sample\""));
        }
        QCOMPARE(cli("predict with.json data.csv --out with.csv").status, 0);
        QCOMPARE(cli("predict without.json data.csv --out without.csv").status, 0);
        QCOMPARE(readFile(folder_.filePath("without.csv")), readFile(folder_.filePath("with.csv")));
        QCOMPARE(cli("what-if without.json --set Oxygen=3 --data data.csv").status, 0);
    }

    /// The table does not exist, so an error about an output must have come before any work.
    void everyOutputIsCheckedFirst() {
        QDir(folder_.path()).mkdir("taken.pdf");
        writeFile(folder_.filePath("filled-2.csv"), "earlier");
        const QString tooLong(300, u'a');
        for (const QString& flags : QStringList{
                 "--out x.csv --report taken.pdf", "--out x.csv --project " + tooLong + ".covaria",
                 "--out " + tooLong + ".csv", "--out filled.csv --imputations 2", "--out nowhere/x.csv"}) {
            const CliRun run = cli("impute absent.csv " + flags);
            QCOMPARE(run.status, 1);
            QVERIFY2(!run.errors.contains("absent.csv"), qPrintable(run.errors));
        }
        QVERIFY(!QFile::exists(folder_.filePath("x.csv")));
    }
};

COVARIA_TEST(OutputsTest)

}  // namespace covaria::test

#include "outputs_test.moc"
