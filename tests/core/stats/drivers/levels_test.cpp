#include "core/simulation/generators.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/dictionary.h"
#include "core/stats/drivers/joint_test.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

namespace covaria::test {

class LevelsTest : public QObject {
    Q_OBJECT

    static Vector codesOf(const Indices& levels) {
        return Vector::NullaryExpr(std::ssize(levels),
                                   [&](Index row) { return static_cast<double>(levels[row]); });
    }

    static drivers::DriverOptions nominal(Index terms) {
        drivers::DriverOptions options;
        options.scales.assign(terms, drivers::TermScale::Nominal);
        return options;
    }

    /// The p-value of the joint test, and the levels that stand apart.
    static std::pair<double, Indices> jointTestOf(const Matrix& x, const Vector& y) {
        const Matrix ones = Matrix::Ones(y.size(), 1);
        const drivers::MixedFit fit =
            drivers::GeneralizedMixedModel(y, Family(), {}, false).fit(ones, nullptr, RunContext());
        const drivers::Adjusted without(fit, ones);
        const drivers::Dictionary dictionary(x, nominal(1));
        const drivers::JointTest test(x, dictionary.levelsOf(0), without);
        return {drivers::pValueOfZ(test.zScore()), test.outlyingLevels()};
    }

private slots:
    void theJointTestIsTheAnalysisOfVariance() {
        // Three levels of 40 rows, with means of -0.3, 0 and 0.3, and residuals of exactly 1 or -1.
        const Vector x = Vector::NullaryExpr(120, [](Index row) { return static_cast<double>(row % 3); });
        const Vector y = 0.3 * x + Vector::NullaryExpr(120, [](Index row) { return row < 60 ? 1.0 : -1.0; });
        // With two contrasts, the tail of F has a closed form in the ratio of the sums of squares.
        const double exact = std::pow(1 + 80 * 0.09 / 120, -117.0 / 2);
        const double p = jointTestOf(x, y).first;
        QVERIFY2(p >= 0.99 * exact && p < 1.15 * exact, qPrintable(QString::number(p / exact)));
    }

    void itKeepsItsLevelWithUnevenLevelsAndUnevenNoise() {
        constexpr int tables = 400;
        int rejected = 0;
        for (int seed = 0; seed < tables; ++seed) {
            Random random(seed);
            const Vector x =
                Vector::NullaryExpr(300, [&] { return std::floor(6 * std::pow(random.uniform(), 2)); });
            // The rarest levels are the noisiest, which misleads the plain F test.
            const Vector y = (1 + x.array() / 3) * simulation::normalMatrix(300, 1, random).array();
            rejected += jointTestOf(x, y).first < 0.05 ? 1 : 0;
        }
        QVERIFY2(rejected >= 5 && rejected <= 32, qPrintable(QString::number(rejected)));
    }

    void twoBadLevelsStandApartButNoneOfALadderDoes() {
        Random random(1);
        const Vector x = codesOf(scatteredLots(2000, 8, random));
        const Vector noise = simulation::normalMatrix(2000, 1, random);
        Indices outlying =
            jointTestOf(x, noise + (x.array() == 2 || x.array() == 5).cast<double>().matrix()).second;
        std::ranges::sort(outlying);
        QCOMPARE(outlying, Indices({2, 5}));
        const auto [p, ofLadder] = jointTestOf(x, noise + 0.3 * x);
        QVERIFY(p < 1e-10 && ofLadder.empty());
    }

    void manyIdleCategoriesKeepTheRateOfFalseDrivers() {
        int misled = 0;
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            Matrix x(400, 6);
            for (Index j = 0; j < x.cols(); ++j) {
                x.col(j) = codesOf(scatteredLots(x.rows(), 3 + 3 * j, random));
            }
            const Vector skewed = (0.5 * simulation::normalMatrix(x.rows(), 1, random)).array().exp();
            misled += drivers::testDrivers(x, skewed, {}, nominal(x.cols()), RunContext()).drivers().empty()
                          ? 0
                          : 1;
        }
        QVERIFY2(misled <= 7, qPrintable(QString::number(misled)));
    }
};

COVARIA_TEST(LevelsTest)

}  // namespace covaria::test

#include "levels_test.moc"
