#include "core/base/parallel.h"
#include "core/simulation/generators.h"
#include "core/stats/gp/gaussian_process.h"
#include "tests/support/test.h"

namespace covaria::test {

class GaussianProcessTest : public QObject {
    Q_OBJECT

    static double matern(double distance) {
        return (1 + std::sqrt(5) * distance + 5 * distance * distance / 3) *
               std::exp(-std::sqrt(5) * distance);
    }

    static Vector smoothTruth(const Matrix& x) {
        return (1.5 * x.col(0).array()).sin() * x.col(1).array().cos() + 0.5 * x.col(2).array();
    }

    static double errorOnFreshRows(const gp::GaussianProcessFit& fit, Random& random) {
        const Matrix fresh = simulation::normalMatrix(500, 6, random);
        return ((fit.process.evaluate(fresh, fresh) - smoothTruth(fresh)).array() + fit.intercept)
            .square()
            .mean();
    }

private slots:
    void theLikelihoodOfTwoRowsHasItsClosedForm() {
        const Matrix x{{1, 2}, {-0.5, 0}};
        const Vector y{{0.7, -1.2}};
        const gp::Hyperparameters parameters{Vector{{0.4, 0.9}}, 1.3, 0.6, 0.2};
        const double first = 1.3 + 0.6 * 5 / 2 + 1 + 0.2;
        const double second = 1.3 + 0.6 * 0.25 / 2 + 1 + 0.2;
        const double both = 1.3 * matern(std::hypot(1.5 * 0.4, 2 * 0.9)) - 0.6 * 0.5 / 2 + 1;
        const double determinant = first * second - both * both;
        const double squares = (second * 0.49 + first * 1.44 + 2 * both * 0.84) / determinant;
        CHECK_NEAR(gp::MarginalLikelihood({x, x, y}, false).at(parameters).loss,
                   (squares + std::log(determinant)) / 2, 1e-10);
    }

    void theGradientIsThatOfFiniteDifferences() {
        Random random(1);
        const Matrix x = simulation::normalMatrix(45, 5, random);
        for (const bool isotropic : {false, true}) {
            const gp::MarginalLikelihood likelihood({x, gp::placesOf(x), smoothTruth(x)}, isotropic);
            const auto at = [&](const Vector& logarithms) {
                const Vector values = logarithms.array().exp();
                return likelihood.at(
                    {isotropic ? Vector(Vector::Constant(5, values[3])) : Vector(values.tail(5)), values[0],
                     values[1], values[2]});
            };
            const Vector point = 0.5 * simulation::normalMatrix(isotropic ? 4 : 8, 1, random).array() - 1;
            for (Index k = 0; k < point.size(); ++k) {
                const Vector step = 1e-5 * Vector::Unit(point.size(), k);
                CHECK_NEAR(at(point).gradient[k], (at(point + step).loss - at(point - step).loss) / 2e-5,
                           1e-5);
            }
        }
    }

    void itFindsTheNoiseAndTheColumnsThatBend() {
        Random random(2);
        const Matrix x = simulation::normalMatrix(500, 6, random);
        const Vector y = smoothTruth(x) + 0.1 * simulation::normalMatrix(500, 1, random);
        const gp::GaussianProcessFit fit = gp::fitGaussianProcess(x, y, 500, false, RunContext());
        CHECK_NEAR(std::sqrt(fit.parameters.noise) * columnScales(y).deviations[0], 0.1, 0.03);
        QVERIFY(fit.parameters.scales.head(2).minCoeff() > 3 * fit.parameters.scales.tail(3).maxCoeff());
        QVERIFY(errorOnFreshRows(fit, random) < 0.01);
    }

    void withAllButOneRowAsCentresItIsNearlyExact() {
        Random random(3);
        const Matrix x = simulation::normalMatrix(200, 6, random);
        const Vector y = smoothTruth(x) + 0.2 * simulation::normalMatrix(200, 1, random);
        const auto predictionsWith = [&](Index centres) -> Vector {
            const gp::GaussianProcessFit fit = gp::fitGaussianProcess(x, y, centres, false, RunContext());
            return fit.process.evaluate(x, x).array() + fit.intercept;
        };
        CHECK_NEAR((predictionsWith(199) - predictionsWith(200)).cwiseAbs().mean(), 0, 2e-3);
    }

    void unitsAndThreadsChangeNothingAndCancelStopsIt() {
        Random random(4);
        const Matrix x = simulation::normalMatrix(900, 6, random);
        const Vector y = smoothTruth(x) + 0.1 * simulation::normalMatrix(900, 1, random);
        gp::GaussianProcessFit alone;
        withThreads(1, [&] { alone = gp::fitGaussianProcess(x, y, 150, false, RunContext()); });
        QVERIFY(alone.process.heights ==
                gp::fitGaussianProcess(x, y, 150, false, RunContext()).process.heights);
        const Matrix other = 1024 * x;
        const gp::GaussianProcessFit scaled = gp::fitGaussianProcess(other, y / 64, 150, false, RunContext());
        QVERIFY((64 * scaled.process.evaluate(other, other)).isApprox(alone.process.evaluate(x, x), 1e-6));
        RunMonitor monitor;
        monitor.cancel();
        QCOMPARE(
            errorOf<Cancelled>([&] { gp::fitGaussianProcess(x, y, 150, false, RunContext(1, &monitor)); }),
            "cancelled");
    }
};

COVARIA_TEST(GaussianProcessTest)

}  // namespace covaria::test

#include "gaussian_process_test.moc"
