#include "core/stats/monitoring/scoring.h"
#include "core/stats/monitoring/segments.h"
#include "core/stats/monitoring/shifts.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

#include <Eigen/LU>

namespace covaria::test {

class MonitoringTest : public QObject {
    Q_OBJECT

private slots:
    void aRowWithGapsIsAsFarAsItsMarginalLawSays() {
        Random random(1);
        const Matrix root = slowColumns(9, 6, 0, random);
        const Matrix covariance = root.transpose().lazyProduct(root);
        Matrix rows = slowColumns(2, 6, 0, random);
        const Indices seen{0, 2, 3, 5};
        const Vector values = rows(1, seen);
        rows(1, 1) = rows(1, 4) = missingValue;
        const monitoring::Relations::Reading reading =
            monitoring::Relations{Vector::Zero(6), covariance.inverse()}.read(rows, RunContext());
        const Matrix marginal = Matrix(covariance(seen, seen)).inverse();
        CHECK_NEAR(reading.distances[1], values.dot(marginal.lazyProduct(values)) / 4, 1e-9);
        QVERIFY(std::isnan(reading.conditionalResiduals(1, 4)));
    }

    void theBestCutIsThatOfEnumeration() {
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const Vector values = slowColumns(60, 1, 0.5, random);
            const auto squaresOf = [](const Vector& part) {
                return (part.array() - part.mean()).square().sum();
            };
            std::pair<double, Index> best{infinity, 0};
            for (Index cut = 3; cut <= 57; ++cut) {
                best = std::min(best, {squaresOf(values.head(cut)) + squaresOf(values.tail(60 - cut)), cut});
            }
            QCOMPARE(monitoring::Segments(values, 0).bestCut(0, 60, 3, 57), best.second);
        }
    }

    void aRampIsOneDriftAndASpikeIsNothing() {
        Random random(2);
        Vector values = slowColumns(2000, 1, 0, random);
        values[300] += 40;
        values.tail(1000) += Vector::LinSpaced(1000, 0, 8);
        const std::vector<monitoring::Shift> shifts = monitoring::findShifts(values, {}, {.least = 0.5});
        QCOMPARE(std::ssize(shifts), 1);
        QVERIFY(monitoring::drifts(shifts[0]));
        CHECK_NEAR(static_cast<double>(shifts[0].onset), 1000, 60);
        CHECK_NEAR(shifts[0].size(), 8, 0.6);
    }

    void theLimitKeepsItsRateOnSlowColumns() {
        for (const double autocorrelation : {0.0, 0.95}) {
            double rate = 0;
            for (int seed = 0; seed < 4; ++seed) {
                Random random(seed);
                const Matrix x = slowColumns(5000, 10, autocorrelation, random);
                Vector heldOut;
                const monitoring::Reference reference =
                    monitoring::learnReference(x.topRows(1500), {0.02}, heldOut, RunContext());
                const monitoring::Relations::Reading reading =
                    reference.relations.read(reference.standardized(x.bottomRows(3500)), RunContext());
                rate += (monitoring::scoreRows(reference, reading, reading.distances).scores.array() > 1)
                            .cast<double>()
                            .mean() /
                        4;
            }
            QVERIFY2(rate > 0.0005 && rate < 0.025, qPrintable(QString::number(rate)));
        }
    }
};

COVARIA_TEST(MonitoringTest)

}  // namespace covaria::test

#include "monitoring_test.moc"
