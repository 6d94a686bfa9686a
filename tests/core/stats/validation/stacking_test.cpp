#include "core/simulation/generators.h"
#include "core/stats/estimation/model_average.h"
#include "core/stats/validation/extrapolation.h"
#include "core/stats/validation/stacking.h"
#include "tests/support/test.h"

namespace covaria::test {

class StackingTest : public QObject {
    Q_OBJECT

    static std::vector<Matrix> independentErrors(const Vector& deviations, Random& random) {
        return mapped(firstIndices(5), [&](Index) -> Matrix {
            return simulation::normalMatrix(4000, deviations.size(), random) * deviations.asDiagonal();
        });
    }

private slots:
    void independentErrorsAreWeighedByTheirPrecision() {
        Random random(1);
        const validation::Stacking stacking =
            validation::stackModels(independentErrors(Vector{{1, 2, 30}}, random), Vector::Ones(5), false);
        CHECK_NEAR(stacking.weights[0], 0.8, 0.01);
        CHECK_NEAR(stacking.weights[1], 0.2, 0.01);
        QCOMPARE(stacking.weights[2], 0);
        CHECK_NEAR(stacking.errorRatio, 0.8, 0.02);
    }

    void aFoldIsTestedWithWeightsThatItDidNotChoose() {
        Random random(2);
        std::vector<Matrix> errors = independentErrors(Vector{{1, 1}}, random);
        errors[3].col(1) *= 20;
        const validation::Stacking stacking = validation::stackModels(errors, Vector::Ones(5), false);
        QCOMPARE(stacking.weights[1], 0);
        CHECK_NEAR(stacking.crossFitted(1, 3), 0.5, 0.02);
        const Vector importances{{1, 1, 1, 0, 1}};
        CHECK_NEAR(validation::stackModels(errors, importances, false).weights[1], 0.5, 0.02);
    }

    void anAverageHasFewMembersWhoseWeightsAddUp() {
        Random random(3);
        const Vector weights =
            validation::stackModels(independentErrors(Vector::Ones(12), random), Vector::Ones(5), true)
                .weights;
        QCOMPARE((weights.array() > 0).count(), 4);
        CHECK_NEAR(weights.sum(), 1, 1e-12);
    }

    void anAverageIsOfThePredictionsWhateverTheirLinks() {
        const Matrix x{{0}, {1}, {5}};
        const Fit logistic{-1, Vector{{2}}, Family::binomial()};
        const Fit straight{0.2, Vector{{0.3}}};
        const Vector expected = 0.75 * logistic.predict(x) + 0.25 * straight.predict(x).cwiseMin(1);
        QVERIFY(averageOf({{logistic, 0.75}, {straight, 0.25}}, Family::binomial())
                    .predict(x)
                    .isApprox(expected));
        const Fit equation = averageOf({{straight, 0.5}, {{1, Vector{{-0.1}}}, 0.5}}, Family());
        QVERIFY(equation.nonlinear.empty());
        CHECK_NEAR(equation.intercept, 0.6, 1e-12);
        CHECK_NEAR(equation.coefficients[0], 0.1, 1e-12);
    }

    void aBoundedFitFollowsAColumnAQuarterOfItsRangeFurther() {
        Fit fit{1, Vector{{2, 0}}};
        fit.bounds = boundsAround(Matrix{{0, 5}, {missingValue, 6}, {8, 7}}, {0});
        QCOMPARE(fit.predict(Matrix{{4, 99}, {9, 0}, {50, 0}, {-50, 0}}), (Vector{{9, 19, 21, -3}}));
    }

    void theWayBeyondTheEllipsoidCountsEachColumnByItsInfluence() {
        Random random(4);
        const Matrix rows = simulation::normalMatrix(20'000, 3, random);
        const validation::TrainingEllipsoid ellipsoid =
            validation::ellipsoidAround(rows, {0, 1, 2}, Vector{{3, 3, 0}});
        const Vector excesses = ellipsoid.distancesOf(Matrix{{1, -1, 0}, {0, 0, 50}, {6, 0, 0}}).excesses;
        QCOMPARE(excesses[0], 0);
        QCOMPARE(excesses[1], 0);
        // A circle of this radius holds 98% of two independent normal columns.
        CHECK_NEAR(excesses[2], 3 * (6 - std::sqrt(-2 * std::log(0.02))), 0.15);
    }
};

COVARIA_TEST(StackingTest)

}  // namespace covaria::test

#include "stacking_test.moc"
