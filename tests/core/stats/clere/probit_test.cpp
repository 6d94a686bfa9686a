#include "core/base/statistics.h"
#include "core/simulation/generators.h"
#include "core/stats/clere/clere.h"
#include "core/stats/clere/probit.h"
#include "core/stats/validation/classification.h"
#include "tests/support/test.h"

namespace covaria::test {

class ProbitTest : public QObject {
    Q_OBJECT

    static Vector classesOf(const Matrix& x, const Vector& effects, double intercept, Random& random) {
        return (simulation::noisyResponse(x, effects, 1, random).array() + intercept > 0).cast<double>();
    }

private slots:
    void theLikelihoodAgreesWithSimulation() {
        for (const Index columns : {3, 12}) {
            Random random(1);
            const Matrix x = simulation::normalMatrix(9, columns, random);
            const Vector classes = classesOf(x, Vector::Constant(columns, 0.3), 0, random);
            const clere::RotatedData data = clere::rotate(x, classes, RunContext(), clere::Basis::Kept);
            const auto meansAt = [&](double b) {
                return Vector(0.2 * data.ones + data.times(Vector::Constant(columns, b)));
            };
            const clere::ProbitLikelihood likelihood(data, classes, 0.25, meansAt(0.3), RunContext());
            for (const double b : {0.3, 0.2}) {
                double sum = 0;
                for (int draw = 0; draw < 100'000; ++draw) {
                    const Eigen::ArrayXd predictors =
                        (x * (0.5 * simulation::normalMatrix(columns, 1, random).array() + b).matrix())
                            .array() +
                        0.2;
                    sum += (predictors * (2 * classes.array() - 1)).unaryExpr(&normalCdf).prod();
                }
                CHECK_NEAR(likelihood(meansAt(b)), std::log(sum / 100'000), 0.03);
            }
        }
    }

    void plantedGroupsAreFound() {
        Random random(2);
        const Matrix x = simulation::normalMatrix(600, 15, random);
        Vector effects = Vector::Zero(15);
        effects.head(5).setConstant(0.7);
        const clere::ClereModel model =
            clere::fitClere(x, classesOf(x, effects, -0.5, random),
                            {.maxGroups = 3, .sparse = true, .probit = true}, RunContext())
                .best();
        QCOMPARE(model.parameters.groups(), 2);
        CHECK_NEAR(model.parameters.residualVariance, 1, 1e-12);
        CHECK_NEAR(model.fit.intercept, -0.5, 0.15);
        CHECK_NEAR((model.fit.coefficients - effects).cwiseAbs().maxCoeff(), 0, 0.15);
    }

    void probabilitiesComeTrueOnNewRows() {
        for (const Index rows : {60, 400}) {
            Random random(3);
            const Vector effects = 0.2 * simulation::normalMatrix(80, 1, random).array() + 0.2;
            const Matrix x = simulation::normalMatrix(rows, 80, random);
            const Fit fit = clere::fitClere(x, classesOf(x, effects, 0, random),
                                            {.maxGroups = 2, .probit = true}, RunContext())
                                .best()
                                .fit;
            const Matrix fresh = simulation::normalMatrix(4000, 80, random);
            const Vector classes = classesOf(fresh, effects, 0, random);
            const Eigen::ArrayXd predicted = fit.predict(fresh);
            const double right = ((predicted > 0.5) == (classes.array() > 0)).cast<double>().mean();
            QVERIFY(right > 0.7);
            CHECK_NEAR(predicted.max(1 - predicted).mean(), right, rows < 80 ? 0.08 : 0.04);
        }
    }

    void separatedClassesKeepTheEffectsFinite() {
        Random random(4);
        const Matrix x = simulation::normalMatrix(50, 3, random);
        const Vector classes = (x.col(0).array() > 0).cast<double>();
        const Fit fit = clere::fitClere(x, classes, {.probit = true}, RunContext()).best().fit;
        CHECK_NEAR(fit.coefficients[0], 9, 6);
        QVERIFY(validation::rocCurve(fit.predict(x), classes).area > 0.99);
    }

    void theAreaUnderTheCurveCountsOrderedPairs() {
        Random random(5);
        const Vector scores = (2 * simulation::normalMatrix(60, 1, random)).array().round();
        const Vector classes = classesOf(scores, Vector::Constant(1, 0.4), 0, random);
        double pairs = 0;
        for (Index i = 0; i < 60; ++i) {
            const Eigen::ArrayXd below = (scores.array() < scores[i]).cast<double>() +
                                         0.5 * (scores.array() == scores[i]).cast<double>();
            pairs += classes[i] * (below * (1 - classes.array())).sum();
        }
        CHECK_NEAR(validation::rocCurve(scores, classes).area, pairs / classes.sum() / (60 - classes.sum()),
                   1e-12);
    }
};

COVARIA_TEST(ProbitTest)

}  // namespace covaria::test

#include "probit_test.moc"
