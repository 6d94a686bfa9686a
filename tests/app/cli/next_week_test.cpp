#include "core/base/random.h"
#include "tests/app/cli/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace covaria::test {

class NextWeekTest : public QObject {
    Q_OBJECT

    /// 300 rows of y = level + ofA a + ofB b + ofC c + noise of 0.5.
    static QByteArray week(std::uint64_t seed, double level, double ofA, double ofB, double ofC) {
        Random random(seed);
        QByteArray rows;
        for (int row = 0; row < 300; ++row) {
            const double a = random.normal();
            const double b = random.normal();
            const double c = random.normal();
            const double y = level + ofA * a + ofB * b + ofC * c + random.normal(0, 0.5);
            rows += QStringLiteral("%1,%2,%3,%4\n").arg(a).arg(b).arg(c).arg(y).toUtf8();
        }
        return rows;
    }

    QJsonObject changesWith(const QByteArray& rows, const QString& flags = {}) const {
        writeFile(folder_.filePath("later.csv"), "a,b,c,y\n" + rows);
        const CliRun run = runCli(folder_.path(), "run first.covaria --data later.csv --json " + flags);
        return run.json().value("analyses")[0]["since_last_run"][0].toObject();
    }

    QTemporaryDir folder_;

private slots:
    void initTestCase() {
        writeFile(folder_.filePath("first.csv"), "a,b,c,y\n" + week(1, 10, 2, 2, 0));
        QCOMPARE(runCli(folder_.path(), "analyse first.csv --response y --project first.covaria").status, 0);
    }

    void theSameFileHasNothingToCompare() {
        const QJsonValue findings =
            runCli(folder_.path(), "run first.covaria --json").json().value("analyses")[0];
        QCOMPARE(findings["drivers"].toArray().size(), 2);
        QVERIFY(findings["since_last_run"].isUndefined());
    }

    void anUnchangedPlantIsSaidToBeUnchanged() {
        const QJsonObject changes = changesWith(week(2, 10, 2, 2, 0));
        QCOMPARE(changes["kept_drivers"], QJsonArray({"a", "b"}));
        QCOMPARE(changes["level_changed"], false);
        QCOMPARE(changes["model_holds"], true);
        CHECK_NEAR(changes["model_error"].toDouble(), 0.5, 0.06);
    }

    void driversTheLevelAndTheModelAreCompared() {
        const QJsonObject changes = changesWith(week(3, 13, -2, 0, 2), "--report later.html");
        QCOMPARE(changes["new_drivers"], QJsonArray{"c"});
        QCOMPARE(changes["reversed_drivers"], QJsonArray{"a"});
        QCOMPARE(changes["cleared_drivers"], QJsonArray{"b"});
        QCOMPARE(changes["level_changed"], true);
        QCOMPARE(changes["model_holds"], false);
        // The old equation is off by 3 - 4 a - 2 b + 2 c.
        CHECK_NEAR(changes["model_error"].toDouble(), std::sqrt(9 + 16 + 4 + 4 + 0.25), 0.6);
        CHECK_CONTAINS(
            readFile(folder_.filePath("later.html")),
            "The drivers have changed. The response has risen. The earlier model no longer predicts.");
    }

    void rowsThatTheEarlierRunHadAreNotCountedAgain() {
        const QJsonObject changes = changesWith(week(1, 10, 2, 2, 0) + week(4, 12, 2, 2, 0));
        QCOMPARE(changes["new_rows"], 300);
        CHECK_NEAR(changes["model_error"].toDouble(), std::hypot(2, 0.5), 0.1);
    }

    void aReportIsASummaryUnlessMoreIsAsked() {
        const auto report = [this](const QString& flags) {
            runCli(folder_.path(), "run first.covaria --report report.html " + flags);
            return QString(readFile(folder_.filePath("report.html")));
        };
        const QString summary = report({});
        CHECK_CONTAINS(summary, "What should change?");
        QVERIFY(!summary.contains("Appendix") && !summary.contains("covaria-cli"));
        const QString full = report("--full-report");
        CHECK_CONTAINS(full, "Appendix 1");
        CHECK_CONTAINS(full, "The models that were tried");
        QCOMPARE(full.count("What should change?"), 1);
    }
};

COVARIA_TEST(NextWeekTest)

}  // namespace covaria::test

#include "next_week_test.moc"
