#include "core/base/kernels.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/power_of_ten.h"
#include "core/base/statistics.h"
#include "core/simulation/generators.h"
#include "tests/support/test.h"

namespace covaria::test {

class BaseTest : public QObject {
    Q_OBJECT

private slots:
    void aClampedDotMatchesThePlainSum() {
        Random random(3);
        for (const Index size : {0, 5, 16, 37}) {
            const Vector a = Vector::NullaryExpr(size, [&] { return random.normal(); });
            const Vector b = Vector::NullaryExpr(size, [&] { return random.normal(); });
            CHECK_NEAR(kernels::clampedDot(a.data(), -0.5, 0.8, 0.1, b.data(), size),
                       ((a.array().max(-0.5).min(0.8) - 0.1) * b.array()).sum(), 1e-12);
        }
    }

    void kernelsAgreeWithEigenAtEveryLength() {
        Random random(1);
        for (Index size = 1; size < 40; ++size) {
            const Matrix m = simulation::normalMatrix(size, 3, random);
            const auto column = [&](Index j) { return m.col(j).data(); };
            CHECK_NEAR(kernels::dot(column(0), column(1), size), m.col(0).dot(m.col(1)), 1e-12);
            CHECK_NEAR(kernels::weightedDot(column(0), column(1), column(2), size), m.rowwise().prod().sum(),
                       1e-12);
            const Vector negative = -m.col(0).cwiseAbs();
            Vector values = negative;
            kernels::exponentials(values.data(), size);
            QVERIFY(values.isApprox(Vector(negative.array().exp()), 1e-13));
            kernels::logarithms(values.data(), size);
            CHECK_NEAR((values - negative).norm(), 0, 1e-13);
        }
    }

    void correlationsSurviveALargeOffset() {
        Random random(2);
        for (const Index columns : {1, 2, 5, 11}) {
            const Matrix x = simulation::normalMatrix(301, columns, random);
            const Matrix unit = (x.rowwise() - x.colwise().mean()).colwise().normalized();
            QVERIFY(computeMoments(x.array() + 1e9, RunContext())
                        .correlations.isApprox(unit.transpose() * unit, 1e-6));
        }
    }

    void normalVariatesHaveTheRightMoments() {
        Random random(3);
        const Eigen::ArrayXd draws = simulation::normalMatrix(200'000, 1, random);
        CHECK_NEAR(draws.mean(), 0, 0.01);
        CHECK_NEAR(draws.square().mean(), 1, 0.015);
        CHECK_NEAR(draws.square().square().mean(), 3, 0.08);
    }

    void weightedDrawsFollowTheirWeights() {
        Random random(4);
        const std::vector<double> weights{1, 0, 3};
        std::vector<double> counts(3);
        for (int i = 0; i < 40'000; ++i) {
            ++counts[random.weighted(weights)];
        }
        QCOMPARE(counts[1], 0.0);
        CHECK_NEAR(counts[2] / 40'000, 0.75, 0.01);
    }

    void summariesSkipGaps() {
        const Summary summary = summarize(std::vector<double>{2, missingValue, 4, 9});
        QCOMPARE(summary.count, 3);
        QCOMPARE(summary.mean, 5.0);
        QCOMPARE(summary.deviation, std::sqrt(13.0));
        QCOMPARE(quantile({4, 1, 3, 2}, 0.25), 1.75);
    }

    void aNestedLoopPassesOnItsException() {
        const auto inner = [](Index i) { require(i != 3, "three"); };
        QCOMPARE(
            errorOf<std::invalid_argument>([&] { parallelFor(4, [&](Index) { parallelFor(5, inner); }); }),
            "three");
    }

    void aPowerOfTenIsTheNearestDouble() {
        for (int exponent = -22; exponent <= 22; ++exponent) {
            QVERIFY(powerOfTen(exponent) == QStringLiteral("1e%1").arg(exponent).toDouble());
        }
    }

    void everyThreadRoundsAlike() {
        // Enough work for every thread to take some.
        std::vector<long double> sums(400);
        const auto series = [](Index k) {
            long double sum = 0;
            for (Index i = k + 1; i < 20'000; ++i) {
                sum += std::log(static_cast<long double>(i)) / static_cast<long double>(i);
            }
            return sum;
        };
        parallelFor(std::ssize(sums), [&](Index k) { sums[k] = series(k); });
        for (Index k = 0; k < std::ssize(sums); ++k) {
            QVERIFY(sums[k] == series(k));
        }
    }

    void partsShareTheProgressAndTheCancellation() {
        RunMonitor monitor;
        const RunContext context(1, &monitor);
        context.part(0, 0.5).part(0, 0.5).advance(1);
        QCOMPARE(monitor.progress(), 0.25);
        QVERIFY(context.part(0, 1).random().bits() != context.part(1, 1).random().bits());
        monitor.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, context.part(1, 0.5).advance(0));
    }
};

COVARIA_TEST(BaseTest)

}  // namespace covaria::test

#include "base_test.moc"
