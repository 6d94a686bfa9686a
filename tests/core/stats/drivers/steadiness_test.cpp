#include "core/simulation/generators.h"
#include "core/stats/drivers/steadiness.h"
#include "core/stats/missing/learning.h"
#include "tests/support/test.h"

namespace covaria::test {

class SteadinessTest : public QObject {
    Q_OBJECT

    static drivers::DriverTest checked(const Matrix& x, const Vector& y) {
        drivers::DriverOptions options;
        options.reruns = true;
        drivers::DriverTest test = drivers::testDrivers(x, y, {}, options, RunContext());
        drivers::checkSteadiness(test, x, y, {}, options, RunContext());
        return test;
    }

private slots:
    void aClearDriverIsNamedInEveryRerun() {
        Random random(1);
        const Matrix x = simulation::normalMatrix(300, 5, random);
        const drivers::DriverTest test = checked(x, x.col(2) + simulation::normalMatrix(300, 1, random));
        QCOMPARE(test.drivers(), Indices{2});
        QCOMPARE(test.terms[2].steadiness.reruns, 20);
        QCOMPARE(test.terms[2].steadiness.named, 20);
    }

    void anEffectOnTheBorderOfWorthHavingIsNeitherADriverNorCleared() {
        Random random(2);
        const Matrix x = simulation::normalMatrix(3000, 2, random);
        const Vector noise = simulation::normalMatrix(3000, 1, random);
        // Without the reruns, one step of this sweep goes from no effect straight to a driver.
        QString verdicts;
        for (int step = 0; step <= 30; ++step) {
            const drivers::Verdict verdict =
                checked(x, 10 * x.col(0) + (0.24 + 0.002 * step) * x.col(1) + noise).terms[1].verdict;
            const QChar letter = QStringLiteral("D?0")[static_cast<int>(verdict)];
            verdicts += verdicts.endsWith(letter) ? QString() : QString(letter);
        }
        QCOMPARE(verdicts, "0?D");
    }

    void whatARerunContradictsIsInDoubt() {
        const drivers::DecisionThresholds thresholds{0.1, 0.1};
        drivers::TermEvidence evidence{
            .effect = {1, 0.2}, .size = 1, .selected = true, .zScore = 9, .level = 0.01};
        const auto reasonWith = [&](const drivers::Steadiness& steadiness) {
            evidence.steadiness = steadiness;
            return drivers::decide(evidence, thresholds).reason;
        };
        QCOMPARE(reasonWith({20, 10, 0, 0}), drivers::Reason::None);
        QCOMPARE(reasonWith({20, 19, 0, 1}), drivers::Reason::Unsteady);
        QCOMPARE(reasonWith({20, 20, 1, 0}), drivers::Reason::Unsteady);
        QCOMPARE(reasonWith({20, 9, 0, 0}), drivers::Reason::Unsteady);
        evidence = {.effect = {0, 0.05}};
        QCOMPARE(reasonWith({20, 0, 0, 18}), drivers::Reason::None);
        QCOMPARE(reasonWith({20, 1, 0, 19}), drivers::Reason::Unsteady);
    }

    void aDriverThatActsBothWaysNeedsNoSteadySign() {
        Random random(3);
        const Matrix x = simulation::normalMatrix(500, 3, random);
        const Vector centred = x.col(0).array() - x.col(0).mean();
        const drivers::DriverTest test =
            checked(x, centred.cwiseAbs2() + simulation::normalMatrix(500, 1, random));
        QCOMPARE(test.drivers(), Indices{0});
        QVERIFY(test.terms[0].actsBothWays());
        QVERIFY(test.terms[0].size > 1);
    }

    /// The first column is a strong driver with many gaps. Its filled cells lend their error to the second,
    /// which has no effect.
    void theIntervalsCoverTheErrorOfTheImputationModel() {
        constexpr int tables = 150;
        int covered = 0;
        int coveredIfTrusted = 0;
        for (int seed = 0; seed < tables; ++seed) {
            Random random(seed);
            Matrix x = simulation::normalMatrix(600, 2, random);
            const Vector y = 3 * x.col(0) + simulation::normalMatrix(600, 1, random);
            x.col(0).tail(450).setConstant(missingValue);
            const drivers::TermMatrix terms(x, {0, 1}, missing::untunedModel(x, RunContext()), RunContext());
            const auto coversZero = [&](const drivers::DriverOptions& options) {
                return drivers::testDrivers(terms.values, y, {}, options, RunContext())
                               .terms[1]
                               .effect.excludesZero()
                           ? 0
                           : 1;
            };
            covered += coversZero(drivers::optionsFor(terms, Family()));
            coveredIfTrusted += coversZero(drivers::DriverOptions());
        }
        QVERIFY2(covered >= 0.9 * tables && covered < tables && coveredIfTrusted < 0.85 * tables,
                 qPrintable(QStringLiteral("%1, %2").arg(covered).arg(coveredIfTrusted)));
    }
};

COVARIA_TEST(SteadinessTest)

}  // namespace covaria::test

#include "steadiness_test.moc"
