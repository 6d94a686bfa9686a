#include "core/project/project_file.h"
#include "tests/app/cli/cli_runner.h"
#include "tests/support/joining.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace covaria::test {

class PrepareTest : public QObject {
    Q_OBJECT

    CliRun cli(const QString& commandLine) const { return runCli(folder_.path(), commandLine); }
    QString written(const QString& flags) const {
        const CliRun run = cli("prepare " + flags + " --out out.csv");
        return run.status == 0 ? cellsOf(tableOf(readFile(folder_.filePath("out.csv")))) : run.errors;
    }
    QJsonObject firstResult(const QString& commandLine) const {
        return cli(commandLine + " --json").json()["analyses"][0].toObject();
    }

    QTemporaryDir folder_;

private slots:
    void initTestCase() {
        writeFile(folder_.filePath("a.csv"), "lot,heat,y\nA,1,1\nB,1,2\n");
        writeFile(folder_.filePath("b.csv"), "y,heat,lot\n3,2,C\n4,2,D\n");
        writeFile(folder_.filePath("trace.csv"), "id,x\nA,1\nA,3\nB,5\nB,9\nC,2\nC,2\n");
        writeFile(folder_.filePath("heats.csv"), "heat,carbon\n1,-999\n2,0.5\n");
        QCOMPARE(cli("example polymer --out lab.csv").status, 0);
    }

    void eachJoinTakesTheFlagsAfterIt() {
        QCOMPARE(
            written(
                "a.csv --append b.csv --join trace.csv --on lot=id --summaries least --summaries sum --join "
                "heats.csv "
                R"(--on heat --join-missing=-999 --formula "z = [x sum] / y" --where "y < 4" --ignore File,heat)"),
            "lot|y|x least|x sum|carbon|z\nA|1|1|4||4\nB|2|5|14||7\nC|3|2|4|0.5|1.3333333333333333");
        const QJsonObject join =
            cli("prepare a.csv --append b.csv --join trace.csv --on lot=id --out out.csv --json")
                .json()["joins"][0]
                .toObject();
        QCOMPARE(join["matched"], 3);
        QCOMPARE(join["unmatched_rows"], QJsonArray{6});
    }

    void mistakesAreRefusedWithTheirCause() {
        CHECK_CONTAINS(written("a.csv --on lot"), "--on needs a file to join");
        CHECK_CONTAINS(written(R"(a.csv --formula "y = 2 * y")"), "has a column “y” already");
        CHECK_CONTAINS(written(R"(a.csv --formula "z = y + * 2")"), "at character 5");
        CHECK_CONTAINS(written("absent.csv --where " + QString("1+").repeated(3000) + '1'), "too long");
        CHECK_CONTAINS(cli("prepare a.csv --join trace.csv --out trace.csv").errors, "is an input");
        QCOMPARE(cli("inspect a.csv --where nothing>1").status, 1);
        QCOMPARE(cli("inspect a.csv --where y>").status, 2);
    }

    void aProjectRepeatsItsStepsOnTheNextFiles() {
        QCOMPARE(cli(R"(prepare lab.csv --where "month(Sampled) = 4" --out april.csv)").status, 0);
        QCOMPARE(cli(R"(prepare lab.csv --where "month(Sampled) = 5" --out may.csv)").status, 0);
        QCOMPARE(cli(R"(prepare lab-log.csv --where "month(Time) = 4" --out log.csv)").status, 0);
        const QString steps =
            R"( --offset 90min --formula "Ratio = [Hydrogen feed] / [Ethylene feed]" --where "Shift <> 'B'")";
        const QString fit = R"(fit --response "Melt index" --method ols --model complete )";
        const QJsonObject april =
            cli(fit + "april.csv --join log.csv --project p.covaria --report r.html --json" + steps).json();
        const project::Project project = project::loadProject(folder_.filePath("p.covaria"), RunContext());
        const QString report = readFile(folder_.filePath("r.html"));
        QCOMPARE(project.edits.joins[0].files[0].origin.checksum,
                 io::checksumOf({folder_.filePath("log.csv")}, RunContext()));
        CHECK_CONTAINS(report, project.edits.joins[0].files[0].origin.checksum);
        CHECK_CONTAINS(report, "log.csv was joined on");
        CHECK_CONTAINS(project.pages[0].run.command,
                       "--join log.csv --on Sampled=Time --offset 90min --formula");

        const QJsonValue may = cli(fit + "may.csv --join lab-log.csv --json" + steps).json()["coefficients"];
        QVERIFY(may.isObject() && may != april["coefficients"]);
        QCOMPARE(firstResult("run p.covaria --data may.csv --join lab-log.csv")["coefficients"], may);
        writeFile(folder_.filePath("log.csv"), readFile(folder_.filePath("lab-log.csv")));
        QCOMPARE(firstResult("run p.covaria --data may.csv")["coefficients"], may);
        QVERIFY(QFile::remove(folder_.filePath("log.csv")));
        QCOMPARE(firstResult("run p.covaria")["coefficients"], april["coefficients"]);
        CHECK_CONTAINS(cli("run p.covaria --data april.csv").errors, "the project's own copy was used");
    }

    void aModelJoinsItsSecondFileAsItLearnedTo() {
        QCOMPARE(
            cli(R"(fit lab.csv --join lab-log.csv --window 3h --formula "Ratio = [Hydrogen feed] / [Ethylene feed]" )"
                R"(--response "Melt index" --method ols --model complete --save m.json)")
                .status,
            0);
        CHECK_CONTAINS(cli("predict m.json lab.csv").errors, "--join FILE --on Sampled=Time --window 3h");
        QCOMPARE(cli("prepare lab.csv --join lab-log.csv --window 3h --out flat.csv").status, 0);
        const auto predicted = [&](const QString& files) {
            return cli("predict m.json --out out.csv " + files).status == 0
                       ? readFile(folder_.filePath("out.csv"))
                       : files.toUtf8();
        };
        QCOMPARE(predicted("lab.csv --join lab-log.csv"), predicted("flat.csv"));
        CHECK_CONTAINS(cli("predict m.json lab.csv --join lab-log.csv --window 1h").errors,
                       "not joined in the same way as when the model was fitted");
        QCOMPARE(predicted("lab.csv --second-file lab-log.csv"), predicted("flat.csv"));
    }
};

COVARIA_TEST(PrepareTest)

}  // namespace covaria::test

#include "prepare_test.moc"
