#include "tests/app/cli/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace covaria::test {

class CliTest : public QObject {
    Q_OBJECT

    CliRun cli(const QString& commandLine) const { return runCli(folder_.path(), commandLine); }

    QTemporaryDir folder_;

private slots:
    void initTestCase() {
        writeFile(folder_.filePath("line.csv"),
                  "x;a, b;note;y\n1;7;u;3,5\n2;1;v;5,5\n4;2;w;9,5\n5;;x;11,5\n7;3;y;15,5\n8;9;z;17,5\n");
        QCOMPARE(cli("example steel --out steel.csv").status, 0);
    }

    void inspectDescribesEachColumn() {
        const QJsonObject json = cli("inspect line.csv --json").json();
        QCOMPARE(json["rows"], 6);
        QCOMPARE(json["columns"][1]["missing"], 1);
        QCOMPARE(json["columns"][2]["kind"], "text");
        QVERIFY(json["columns"][2]["mean"].isNull());
        QCOMPARE(json["columns"][3]["mean"], 10.5);
        QVERIFY(json["warnings"].isArray() && json["seconds"].isDouble());
        CHECK_CONTAINS(cli("inspect line.csv").output, "6 rows, 4 columns");
    }

    void aSheetAskedOfATextFileIsPointedOut() {
        const auto warnings = [&](const QString& flags) {
            return cli("inspect line.csv --json " + flags).json()["warnings"].toVariant().toStringList();
        };
        QCOMPARE(warnings("--sheet Data").filter("has no sheets").size(), 1);
        QVERIFY(warnings({}).filter("has no sheets").isEmpty());
    }

    void aSavedFitPredicts() {
        const QJsonObject json =
            cli("fit line.csv --response y --method ols --ignore \"a, b,note\" --save m.json --json").json();
        CHECK_NEAR(json["coefficients"]["x"].toDouble(), 2, 1e-9);
        CHECK_NEAR(json["intercept"].toDouble(), 1.5, 1e-9);
        QCOMPARE(json["model"], "complete");
        writeFile(folder_.filePath("new.csv"), "x,z\n10,1\n,\n0,1\n");
        QCOMPARE(cli("predict m.json new.csv --out out.csv").status, 0);
        QVERIFY(readFile(folder_.filePath("out.csv")).startsWith("prediction,lower,upper\n"));
        const Table predicted = tableOf(readFile(folder_.filePath("out.csv")));
        QCOMPARE(predicted.rowCount(), 3);
        CHECK_NEAR(predicted.columns[0].values[0], 21.5, 1e-9);
    }

    void structureAndCompareGiveTheirJson() {
        const QJsonObject structure =
            cli("structure steel.csv --ignore \"Scale defects\" --ignore Crew --starts 3 --json").json();
        QVERIFY(structure["bic"].toDouble() < structure["empty_bic"].toDouble());
        QVERIFY(structure["marginal_bic"]["Carbon"].isDouble());
        QCOMPARE(structure["subregressions"][0].toObject().keys(),
                 QStringList({"coefficients", "intercept", "r2", "residual_formula", "response"}));
        const QJsonObject compared = cli("compare steel.csv --response \"Scale defects\" --methods ols,lasso "
                                         "--models complete,marginal --folds 3 --json")
                                         .json();
        QCOMPARE(compared["results"].toArray().size(), 4);
        CHECK_NEAR(compared["results"][0]["mse"].toDouble(), 1, 0.15);
    }

    void aStructureIsSavedAndReused() {
        const QJsonObject saved =
            cli("structure steel.csv --response \"Scale defects\" --keep-free \"Descaler flow\" --prune r2 "
                "--min-r2 0.9 --bootstrap 3 --save s.json --graph g.graphml --json")
                .json();
        QCOMPARE(saved["files"].toArray().size(), 2);
        QVERIFY(saved["links"][0]["recurs"].isDouble() && saved["rules_cost"].isDouble());
        const QJsonObject fitted =
            cli("fit steel.csv --response \"Scale defects\" --model marginal --structure s.json --json")
                .json();
        QCOMPARE(fitted["subregressions"].toArray().size(), saved["subregressions"].toArray().size());
    }

    void imputeWritesTheSameRows() {
        const QJsonObject json = cli("impute line.csv --out filled.xlsx --imputations 2 --json").json();
        QCOMPARE(json["gaps"]["filled"], 1);
        const Table drawn = tableOf(readFile(folder_.filePath("filled-2.xlsx")));
        QCOMPARE(drawn.summary().section(u':', 1), " 6 rows, 4 columns, nothing missing");
    }

    void aSeedFixesTheResultOnAnyThreadsAndInAnyLocale() {
        const QString fit = "fit steel.csv --response \"Scale defects\" --method clere --groups 3 --starts 3 "
                            "--iterations 60 --json ";
        const QJsonValue first = cli(fit + "--seed 5 --threads 1").json()["coefficients"];
        QVERIFY(first.isObject());
        QCOMPARE(runCli(folder_.path(), fit + "--seed 5 --threads 2", "fr_FR.UTF-8").json()["coefficients"],
                 first);
    }

    void aReportNeedsNoDisplay() {
        const CliRun run = cli("fit line.csv --response y --method lasso --ignore \"a, b\" --report r.pdf");
        QCOMPARE(run.errors, "");
        QVERIFY(readFile(folder_.filePath("r.pdf")).startsWith("%PDF"));
    }

    void faultsHaveTheirStatus_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        QTest::newRow("inspect absent.csv") << 1 << "absent.csv";
        QTest::newRow("fit line.csv --response z --method ols") << 1 << "no column named “z”";
        QTest::newRow("fit line.csv --response note --method ols") << 1 << "holds text";
        QTest::newRow("predict line.csv line.csv --out o.csv") << 1 << "not a Covaria model";
        QTest::newRow("fit line.csv --response y --save nowhere/m.json") << 1 << "folder does not exist";
        QTest::newRow("fit line.csv --response y --save line.csv") << 2 << "would be overwritten";
        QTest::newRow("fit line.csv --method ols") << 2 << "--response";
        QTest::newRow("fit line.csv --response y --method magic") << 2 << "lasso";
        QTest::newRow("structure line.csv --starts 0") << 2 << "--starts";
        QTest::newRow("inspect line.csv --colour") << 2 << "--colour";
        QTest::newRow("structure line.csv --impose x") << 2 << "“A = B + C”";
        QTest::newRow("structure line.csv --graph g.png") << 2 << ".dot, .graphml";
        QTest::newRow("structure line.csv --structure absent.json") << 1 << "absent.json cannot be opened";
        QTest::newRow("impute line.csv") << 2 << "--out";
        QTest::newRow("impute line.csv --out a.csv --deviations ./a.csv") << 2 << "two outputs";
        QTest::newRow("fit line.csv --response y --out a.csv") << 2 << "--out needs --method regimes";
        QTest::newRow("impute line.csv --out") << 2 << "--out takes exactly one value";
        QTest::newRow("inspect line.csv --threads many") << 2 << "--threads must be a whole number";
        QTest::newRow("dance") << 2 << "no command “dance”";
    }

    void faultsHaveTheirStatus() {
        QFETCH(int, status);
        QFETCH(QString, message);
        const CliRun run = cli(QTest::currentDataTag());
        QCOMPARE(run.status, status);
        CHECK_CONTAINS(run.errors, message);
        QCOMPARE(run.errors.count(u'\n'), 1);
        QCOMPARE(run.output, "");
    }

    void aProjectRunsAgainWithAnotherSeed() {
        const QString fit = "fit steel.csv --response Silicon --json ";
        QCOMPARE(cli(fit + "--project seeded.covaria").status, 0);
        const auto coefficientsAt = [this](const QString& flags) {
            return cli("run seeded.covaria --json " + flags).json().value("analyses")[0]["coefficients"];
        };
        QCOMPARE(coefficientsAt("--seed 7 --no-standardize"),
                 cli(fit + "--seed 7 --no-standardize").json().value("coefficients"));
        QVERIFY(coefficientsAt("") != coefficientsAt("--seed 7 --no-standardize"));
        CHECK_CONTAINS(cli("run seeded.covaria --decimal comma").errors, "no effect without --data");
    }

    void aFlagMaySpellOutItsDefault() {
        QCOMPARE(cli("fit line.csv --response y --method ols --all-rows").status, 0);
        QCOMPARE(cli("fit line.csv --response y --method ols --no-all-rows").status, 0);
    }

    void helpListsTheSettings() {
        CHECK_CONTAINS(cli("fit --help").output, "--burn-in");
        CHECK_CONTAINS(runCli(folder_.path(), "fit --help", "fr_FR.UTF-8").output, "Affiche cette aide");
        CHECK_CONTAINS(runCli(folder_.path(), "fit line.csv", "fr_FR.UTF-8").errors,
                       "--response est obligatoire");
        CHECK_CONTAINS(cli("--version").output, QCoreApplication::applicationVersion());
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

    void aSecondFileHasTheSameMissingCodes() {
        writeFile(folder_.filePath("coded.csv"), "x,y\n1,2\n2,4\n999,7\n4,8\n");
        const QJsonObject json = cli("compare line.csv --response y --ignore \"a, b,note\" --methods ols "
                                     "--validation coded.csv --missing 999 --json")
                                     .json();
        QVERIFY(json["results"][0]["mse"].toDouble(infinity) < 10);
    }
};

COVARIA_TEST(CliTest)

}  // namespace covaria::test

#include "cli_test.moc"
