#include "core/simulation/generators.h"
#include "core/stats/regimes/regimes.h"
#include "tests/support/test.h"

#include <algorithm>

namespace covaria::test {

class RegimesTest : public QObject {
    Q_OBJECT

    /// y = u1 + u2 ± 1 + noise, with four skewed proxies.
    struct Plant {
        Matrix covariates;
        Matrix proxies;
        Vector groups;
        Vector y;

        Plant(Index rows, std::uint64_t seed, Index columns = 2) : proxies(rows, 4), groups(rows) {
            Random random(seed);
            covariates = simulation::normalMatrix(rows, columns, random);
            for (Index i = 0; i < rows; ++i) {
                groups[i] = static_cast<double>(random.below(2));
                proxies.row(i) = Vector::NullaryExpr(4, [&] { return 0.6 * groups[i] + random.gamma(1); });
            }
            y = simulation::noisyResponse(covariates.leftCols(2), Vector::Ones(2), 1, random).array() +
                2 * groups.array() - 1;
        }

        regimes::RegimeResult fit(const regimes::RegimeOptions& options) const {
            return regimes::fitRegimes(covariates, y, proxies, {{{0}}, {{1}}, {{2}}, {{3}}}, options,
                                       RunContext());
        }
    };

    static Vector inSecond(const regimes::RegimeResult& result) {
        return (result.memberships.col(1).array() > 0.5).cast<double>();
    }

private slots:
    void theSmoothedLikelihoodNeverFalls() {
        Index steps = 0;
        for (int seed = 0; seed < 60; ++seed) {
            Plant plant(60 + 5 * seed, seed, seed % 7 == 0 ? 25 : 2);
            plant.proxies.col(seed % 4).head(20).setConstant(missingValue);
            const regimes::RegimeResult result =
                plant.fit({.groups = 2 + seed % 3,
                           .loss = {static_cast<regimes::Loss::Kind>(seed % 5), 0.75},
                           .parametric = seed % 4 == 1,
                           .twoStep = seed % 11 == 0,
                           .starts = 1});
            for (Index k = 1; k < std::ssize(result.trace); ++k, ++steps) {
                QVERIFY2(result.trace[k] >= result.trace[k - 1] - 1e-8, qPrintable(QString::number(seed)));
            }
        }
        QVERIFY(steps > 1000);
    }

    void theSimultaneousEffectsAreLessBiased() {
        double together = 0;
        double inTwoSteps = 0;
        for (int seed = 0; seed < 40; ++seed) {
            const Plant plant(400, seed);
            const auto gap = [&](bool twoStep) {
                const Vector effects =
                    plant.fit({.groups = 2, .twoStep = twoStep, .starts = 5}).regimes.effects;
                return effects[1] - effects[0];
            };
            together += gap(false) / 40;
            inTwoSteps += gap(true) / 40;
        }
        CHECK_NEAR(together, 2, 0.15);
        QVERIFY(inTwoSteps < 1.6);
    }

    void unitsChangeNoAssignment() {
        Plant plant(500, 3);
        const regimes::RegimeResult before = plant.fit({.groups = 2});
        QVERIFY((inSecond(before) - plant.groups).cwiseAbs().mean() < 0.13);
        plant.proxies.col(2) *= 1000;
        plant.y *= 1000;
        const regimes::RegimeResult after = plant.fit({.groups = 2});
        QVERIFY(inSecond(after) == inSecond(before));
        QVERIFY(after.slopes.isApprox(1000 * before.slopes, 1e-6));
    }

    void theBootstrapIntervalsCover() {
        int covered = 0;
        for (int seed = 0; seed < 50; ++seed) {
            const regimes::RegimeResult result =
                Plant(300, seed).fit({.groups = 2, .starts = 5, .resamples = 40});
            covered += static_cast<int>(
                ((result.slopes.array() - 1).abs() < 1.96 * result.slopeErrors.array()).count());
            covered += static_cast<int>(((result.regimes.effects - Vector{{-1.0, 1.0}}).array().abs() <
                                         1.96 * result.effectErrors.array())
                                            .count());
        }
        CHECK_NEAR(covered / 200.0, 0.94, 0.05);
    }

    void theCriterionFindsTheNumberOfGroups() {
        Plant plant(500, 4);
        QCOMPARE(plant.fit({.starts = 5}).regimes.effects.size(), 2);
        Random random(1);
        plant.proxies = simulation::normalMatrix(500, 4, random);
        plant.y -= 2 * plant.groups;
        QCOMPARE(plant.fit({.starts = 5}).regimes.effects.size(), 1);
    }

    void noSmallStepLowersAnyLoss() {
        const Plant plant(80, 5);
        Random random(6);
        Matrix memberships = 3 * simulation::normalMatrix(80, 3, random);
        regimes::normaliseRows(memberships);
        const std::vector<std::function<double(double)>> losses{
            [](double r) { return r * r; }, [](double r) { return r * (r > 0 ? 0.8 : -0.2); },
            [](double r) { return r * r * (r > 0 ? 0.8 : 0.2); },
            [](double r) { return std::abs(r) < 1.345 ? r * r / 2 : 1.345 * (std::abs(r) - 1.345 / 2); },
            [](double r) { return std::log(std::cosh(r)); }};
        for (Index kind = 0; kind < 5; ++kind) {
            const regimes::GroupRegression regression(
                plant.covariates, plant.y, {static_cast<regimes::Loss::Kind>(kind), 0.8}, RunContext());
            const auto total = [&](const Vector& at) {
                return regression.residuals(at).unaryExpr(losses[kind]).cwiseProduct(memberships).sum();
            };
            const Vector solution = regression.solve(memberships);
            for (int trial = 0; trial < 200; ++trial) {
                QVERIFY(total(solution + 1e-4 * simulation::normalMatrix(5, 1, random)) >
                        total(solution) - 1e-9);
            }
        }
    }
};

COVARIA_TEST(RegimesTest)

}  // namespace covaria::test

#include "regimes_test.moc"
