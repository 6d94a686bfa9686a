#include "core/stats/linear/lasso.h"
#include "core/stats/linear/least_squares.h"
#include "tests/core/stats/linear/problems.h"
#include "tests/support/correlated_columns.h"
#include "tests/support/test.h"

namespace covaria::test {

class LinearTest : public QObject {
    Q_OBJECT

    static Vector gradient(const Matrix& x, const Vector& y, const Fit& fit) {
        return Problem{x, y}.gradient(fit);
    }

private slots:
    void leastSquaresSolvesTheNormalEquations() {
        Random random(1);
        for (const Index rows : {9, 100, 2500}) {
            const Matrix x = simulation::normalMatrix(rows, 6, random).array() + 3;
            const Vector y = simulation::normalMatrix(rows, 1, random);
            const Fit fit = linear::fitLeastSquares(x, y, RunContext());
            CHECK_NEAR(gradient(x, y, fit).norm(), 0, 1e-11);
            CHECK_NEAR((y - fit.predict(x)).mean(), 0, 1e-12);
        }
    }

    void leastSquaresSharesAnEffectBetweenCopies() {
        Random random(2);
        const Matrix x = simulation::normalMatrix(20, 1, random).replicate(1, 2);
        QVERIFY(linear::fitLeastSquares(x, 3 * x.col(0), RunContext())
                    .coefficients.isApprox(Vector::Constant(2, 1.5)));
    }

    void theLassoMeetsItsOptimalityConditions() {
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Index columns = 6 + random.below(60);
            Matrix x =
                simulateSubRegressions({8 + random.below(60), columns, columns / 2, 2, 0.99}, random).x;
            x.col(1) = x.col(0);
            const Vector y =
                simulation::noisyResponse(x, simulation::normalMatrix(columns, 1, random), 1, random);
            const double penalty = std::pow(10, random.uniform(-2.5, 0.5));
            const Fit fit = linear::fitLasso(x, y, {.given = penalty}, RunContext()).fit;
            CHECK_NEAR(
                lassoViolation(gradient(x, y, fit), fit.coefficients, Vector::Constant(columns, penalty)), 0,
                1e-7);
        }
    }

    void theLassosTuningErrorsMatchSeparateFits() {
        Random random(5);
        const Matrix x = simulation::normalMatrix(12, 4, random);
        const Vector y = simulation::noisyResponse(x, Vector::LinSpaced(4, 0, 2), 1, random);
        const TunedFit tuned = linear::fitLasso(x, y, {.folds = 12}, RunContext());
        double squares = 0;
        for (Index left = 0; left < 12; ++left) {
            Indices rows = firstIndices(12);
            std::erase(rows, left);
            const Fit fit = linear::fitLasso(x(rows, Eigen::indexing::all), y(rows),
                                             {.given = tuned.curves[0].values[20]}, RunContext())
                                .fit;
            squares += std::pow(fit.predict(x)[left] - y[left], 2);
        }
        CHECK_NEAR(tuned.curves[0].errors[20], squares / 12, 1e-9);
    }

    void standardisingMakesAFitIndependentOfUnits() {
        Random random(6);
        Matrix x = simulation::normalMatrix(50, 5, random);
        x.col(4).setConstant(7);
        const Vector y = simulation::noisyResponse(x, Vector::Ones(5), 1, random);
        const Estimator lasso = guarded([](const Matrix& m, const Vector& v,
                                           const RunContext& c) { return linear::fitLasso(m, v, {}, c).fit; },
                                        Scaling::Standardized);
        const Vector before = lasso(x, y, RunContext()).predict(x);
        x.col(0) = 1e9 * x.col(0).array() + 5e9;
        const Fit after = lasso(x, y, RunContext());
        QVERIFY(after.predict(x).isApprox(before, 1e-8));
        QCOMPARE(after.coefficients[4], 0.0);
    }
};

COVARIA_TEST(LinearTest)

}  // namespace covaria::test

#include "linear_test.moc"
