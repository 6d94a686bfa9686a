#include "core/stats/estimation/family.h"
#include "tests/support/test.h"

#include <numbers>

namespace covaria::test {

class FamilyTest : public QObject {
    Q_OBJECT

private slots:
    void deviancesAreTwiceTheLostLogLikelihood() {
        const Vector y{{1, 0}};
        const Vector linear = Vector::Constant(2, std::log(3));  // Odds of 3, or a mean count of 3.
        CHECK_NEAR(Family::binomial().deviance(y, linear), -2 * std::log(0.75 * 0.25), 1e-12);
        CHECK_NEAR(Family::poisson().deviance(y, linear), 2 * (std::log(1.0 / 3) + 2) + 2 * 3, 1e-12);
        CHECK_NEAR(Family().deviance(y, Vector::Constant(2, 3)), 4 + 9, 1e-12);
    }

    void slopesAreTheDerivativesOfTheMeans() {
        const Vector linear = Vector::LinSpaced(9, -3, 3);
        for (const Family& family : {Family(), Family::binomial(), Family::poisson()}) {
            const Vector secants =
                (family.means(linear.array() + 1e-6) - family.means(linear.array() - 1e-6)) / 2e-6;
            CHECK_NEAR((secants - family.slopes(family.means(linear))).norm(), 0, 1e-6);
        }
    }

    void theNullModelPredictsTheMeanAndStaysFinite() {
        const Vector y{{0, 0, 0, 1}};
        for (const Family& family : {Family(), Family::binomial(), Family::poisson()}) {
            CHECK_NEAR(family.mean(family.nullPredictor(y), 0), 0.25, 1e-12);
            QVERIFY(std::isfinite(family.nullPredictor(Vector::Zero(4))));
        }
    }

    void aProbitAllowsForTheScatterOfItsPredictor() {
        CHECK_NEAR(Family::probit().mean(1.959964 * std::numbers::sqrt2, 1), 0.975, 1e-6);
    }

    void aLinkComesBackByItsName() {
        for (const char* name : {"identity", "logit", "probit", "log"}) {
            QCOMPARE(Family::withLinkNamed(name).value_or(Family::probit()).linkName(), name);
        }
        QVERIFY(!Family::withLinkNamed("cloglog"));
    }
};

COVARIA_TEST(FamilyTest)

}  // namespace covaria::test

#include "family_test.moc"
