#include "core/stats/linear/components.h"
#include "core/stats/linear/elastic_net.h"
#include "core/stats/linear/lasso.h"
#include "core/stats/linear/least_squares.h"
#include "core/stats/linear/ridge.h"
#include "core/stats/linear/spike_slab.h"
#include "core/stats/linear/stepwise.h"
#include "tests/core/stats/linear/problems.h"
#include "tests/support/test.h"

#include <Eigen/Cholesky>

namespace covaria::test {

class PenaltiesTest : public QObject {
    Q_OBJECT

private slots:
    void theElasticNetMeetsItsOptimalityConditions() {
        for (int seed = 0; seed < 60; ++seed) {
            Problem problem = randomProblem(seed);
            const Family family = seed % 2 == 0 ? Family() : Family::binomial();
            problem.y =
                family.givesProbability() ? Vector((problem.y.array() > 0).cast<double>()) : problem.y;
            Random random(seed);
            const double mix = seed % 3 == 0 ? 0 : random.uniform(0.05, 1);
            const linear::Penalty penalty = linear::mixedPenalty(std::pow(10, random.uniform(-2, -0.5)), mix);
            const Fit fit = linear::fitElasticNet(problem.x, problem.y, mix, family,
                                                  {.given = penalty.absolute + penalty.squared}, RunContext())
                                .fit;
            CHECK_NEAR(lassoViolation(problem.gradient(fit) - penalty.squared * fit.coefficients,
                                      fit.coefficients, Vector::Constant(problem.x.cols(), penalty.absolute)),
                       0, 1e-6);
            CHECK_NEAR((problem.y - fit.predict(problem.x)).mean(), 0, 1e-7);
        }
    }

    void theAdaptiveLassoMeetsItsOptimalityConditions() {
        for (int seed = 0; seed < 20; ++seed) {
            const auto [x, y] = randomProblem(seed);
            const RunContext context(seed);
            const TunedFit tuned = linear::fitAdaptiveLasso(x, y, {}, context);
            const auto n = static_cast<double>(x.rows());
            const Matrix system = x.transpose() * x / n + linear::pilotRidge(x, y, {}, context.part(1, 0)) *
                                                              Matrix::Identity(x.cols(), x.cols());
            const Vector sizes = system.llt().solve(x.transpose() * y / n).cwiseAbs();
            CHECK_NEAR(lassoViolation(Problem{x, y}.gradient(tuned.fit).cwiseProduct(sizes),
                                      tuned.fit.coefficients, Vector::Constant(x.cols(), tuned.value)),
                       0, 1e-5 * tuned.value);
        }
    }

    void stagewiseIsTheLimitOfTinySteps() {
        int differsFromLasso = 0;
        for (int seed = 0; seed < 6; ++seed) {
            const auto [x, y] = standardisedProblem({.rows = 30, .columns = 12, .r2 = 0.95}, seed);
            const Matrix gram = x.transpose() * x / 30;
            Vector gradient = x.transpose() * y / 30;
            Vector beta = Vector::Zero(12);
            Index j = 0;
            while (gradient.cwiseAbs().maxCoeff(&j) > 0.2) {
                const double step = std::copysign(1e-4, gradient[j]);
                beta[j] += step;
                gradient -= step * gram.col(j);
            }
            const auto distance = [&](linear::PathVariant variant) {
                return (linear::fitLeastAngle(x, y, variant, {.given = 0.2}, RunContext()).fit.coefficients -
                        beta)
                    .norm();
            };
            CHECK_NEAR(distance(linear::PathVariant::Stagewise), 0, 0.03);
            differsFromLasso += distance(linear::PathVariant::Lasso) > 0.3 ? 1 : 0;
        }
        QVERIFY(differsFromLasso > 0);
    }

    void allComponentsGiveLeastSquares() {
        const auto [x, y] = standardisedProblem({.rows = 50, .columns = 12}, 1);
        const Vector expected = linear::fitLeastSquares(x, y, RunContext()).coefficients;
        QVERIFY(linear::fitPrincipalComponents(x, y, {.given = 99}, RunContext())
                    .fit.coefficients.isApprox(expected, 1e-8));
        QVERIFY(linear::fitPartialLeastSquares(x, y, {.given = 99}, RunContext())
                    .fit.coefficients.isApprox(expected, 1e-8));
    }

    void ridgesTuningErrorsMatchTheClosedForm() {
        for (const Index columns : {8, 70}) {
            const auto [x, y] = standardisedProblem({.rows = 20, .columns = columns}, 2);
            const TuningCurve curve = linear::fitRidge(x, y, {.folds = 20}, RunContext()).curves[0];
            // A fold's penalty is per row, and it has 19 of them.
            const Matrix system =
                x.transpose() * x + 19 * curve.values[40] * Matrix::Identity(columns, columns);
            const Matrix hat = (x * system.llt().solve(x.transpose())).array() + 1.0 / 20;
            CHECK_NEAR(curve.errors[40] /
                           ((y - hat * y).array() / (1 - hat.diagonal().array())).square().mean(),
                       1, 1e-8);
        }
    }

    void noSingleStepImprovesOnStepwise() {
        Index removals = 0;
        for (int seed = 0; seed < 20; ++seed) {
            const Problem problem = standardisedProblem({.rows = 200, .columns = 15, .r2 = 0.9}, seed);
            const auto score = [&](const Indices& columns) {
                const Fit fit = fitColumns(linear::fitLeastSquares, problem.x, columns, problem.y,
                                           Scaling::AsGiven, RunContext());
                return 200 * std::log((problem.y - fit.predict(problem.x)).squaredNorm() / 200) +
                       2 * static_cast<double>(columns.size() + 1);
            };
            const linear::StepwiseResult result = linear::fitStepwise(problem.x, problem.y, 2, RunContext());
            CHECK_NEAR(result.scores.back(), score(result.fit.columnsUsed()), 1e-7);
            for (Index j = 0; j < 15; ++j) {
                Indices other = result.fit.columnsUsed();
                if (std::erase(other, j) == 0) {
                    other.push_back(j);
                }
                QVERIFY(score(other) > result.scores.back() - 1e-6);
            }
            removals += std::ssize(result.moves) - result.fit.complexity();
        }
        QVERIFY(removals > 0);
    }

    void spikeAndSlabRecoversSparseEffects() {
        for (const Index columns : {30, 300}) {
            Random random(columns);
            const Matrix x = simulation::normalMatrix(80, columns, random);
            Vector effects = Vector::Zero(columns);
            effects.head(4) << 3, -2, 1.5, 1;
            const Vector y = simulation::noisyResponse(x, effects, 1, random);
            const linear::SpikeSlabResult result = linear::fitSpikeSlab(x, y, 600, {}, RunContext());
            QVERIFY(result.inclusion.head(4).minCoeff() > 0.95);
            QVERIFY(result.fit.complexity() <= 5 + columns / 40);  // Zcut tests each column at the 10% level.
            CHECK_NEAR((result.fit.coefficients - effects).norm(), 0,
                       (linear::fitLasso(x, y, {}, RunContext()).fit.coefficients - effects).norm());
        }
    }

    void gammaAndPoissonVariatesHaveTheirMoments() {
        Random random(1);
        for (const double shape : {0.4, 5.0}) {
            for (const Vector& draws :
                 {Vector(Vector::NullaryExpr(40'000, [&] { return random.gamma(shape); })),
                  Vector(Vector::NullaryExpr(40'000,
                                             [&] { return static_cast<double>(random.poisson(shape)); }))}) {
                CHECK_NEAR(draws.mean() / shape, 1, 0.03);
                CHECK_NEAR((draws.array() - shape).square().mean() / shape, 1, 0.06);
            }
        }
    }
};

COVARIA_TEST(PenaltiesTest)

}  // namespace covaria::test

#include "penalties_test.moc"
