#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/stats/capability/before_after.h"
#include "core/stats/capability/distributions.h"
#include "tests/support/test.h"

#include <array>

namespace covaria::test {

class IndicesTest : public QObject {
    Q_OBJECT

    /// A first-order autoregression with a variance of 1, and the noise of a measurement.
    static std::vector<double> drifting(Index count, double autocorrelation, double noise, Random& random) {
        double level = random.normal();
        return mapped(firstIndices(count), [&](Index) {
            level =
                autocorrelation * level + std::sqrt(1 - autocorrelation * autocorrelation) * random.normal();
            return level + noise * random.normal();
        });
    }

private slots:
    void thePistonRingsHaveThePublishedIndices() {
        // Montgomery's, as qcc gives them.
        const capability::CapabilityIndices found =
            capability::normalIndices({73.95, 74.05}, 74.00118, 0.009785039, 125, 124);
        const std::array figures{found.potential.value, found.potential.lower, found.potential.upper,
                                 found.actual.value,    found.actual.lower,    found.actual.upper};
        for (std::size_t k = 0; const double published : {1.703, 1.491, 1.915, 1.663, 1.448, 1.878}) {
            CHECK_NEAR(figures[k++], published, 6e-4);
        }
        QVERIFY(std::isnan(capability::normalIndices({.upper = 1}, 0, 1, 10, 9).potential.value));
    }

    void theOrangeJuiceHasThePublishedLimits() {
        // 347 bad cans in 30 samples of 50, spread evenly, so that nothing widens the limits.
        const capability::ControlChart chart =
            capability::attributesChart(
                mapped(firstIndices(30), [](Index k) { return k < 17 ? 12.0 : 11.0; }), std::vector(30, 50.0),
                capability::Counted::Defectives)
                .chart;
        CHECK_NEAR(chart.lower[0], 0.05242755, 1e-7);
        CHECK_NEAR(chart.upper[0], 0.4102391, 1e-7);
    }

    void laneysLimitsHoldWhenTheRateItselfVaries() {
        Random random(1);
        const std::vector<double> counts =
            mapped(firstIndices(1000), [&](Index) { return std::round(random.normal(1000, 120)); });
        const capability::AttributesChart found =
            capability::attributesChart(counts, std::vector(1000, 1e4), capability::Counted::Defectives);
        CHECK_NEAR(found.dispersion, 4, 0.3);
        QVERIFY(found.chart.beyondLimits().size() < 10);
    }

    void everyChartEstimatesTheDeviationAndItsIntervalHolds() {
        for (const Index size : {1, 4, 12}) {
            Random random(2);
            const double covered = shareWhere(firstIndices(600), [&](Index) {
                const capability::Periods groups =
                    mapped(firstIndices(30), [&](Index) { return drifting(size, 0, 0, random); });
                const capability::VariablesChart chart =
                    size == 1 ? capability::individualsChart(concatenated(groups))
                              : capability::subgroupChart(groups);
                const capability::Figure cp =
                    capability::normalIndices({-3, 3}, 0, chart.withinDeviation, 30, chart.freedom).potential;
                return cp.lower < 1 && 1 < cp.upper;
            });
            CHECK_NEAR(covered, 0.95, 0.025);
        }
    }

    void aShareHasItsExactInterval() {
        CHECK_NEAR(capability::shareOf(0, 100).upper, 1 - std::pow(0.025, 0.01), 1e-12);
        CHECK_NEAR(capability::rateOf(0, 10).upper, -std::log(0.025) / 10, 1e-12);
    }

    void skewedReadingsGetTheIndexOfTheirOwnDistribution() {
        Random random(3);
        const std::vector<double> normal = drifting(5000, 0, 0, random);
        for (const double sign : {1.0, -1.0}) {
            const capability::Shape shape =
                capability::shapeOf(mapped(normal, [&](double z) { return sign * std::exp(z / 2); }), 5000);
            const capability::Limits limits =
                sign > 0 ? capability::Limits{.upper = std::exp(1.5)} : capability::Limits{-std::exp(1.5)};
            CHECK_NEAR(shape.skewed ? shape.skewed->indices(limits).actual.value : 0, 1, 0.08);
        }
        QVERIFY(
            capability::shapeOf(mapped(normal, [](double z) { return std::round(2 * z); }), 5000).isNormal);
        const capability::Shape mixed = capability::shapeOf(
            mapped(normal, [&](double z) { return z + (random.uniform() < 0.3 ? 6 : 0); }), 5000);
        QVERIFY(!mixed.isNormal && !mixed.skewed);
    }

    void driftIsSeldomTakenForAStep() {
        // The last has a slow drift under the noise of its measurement.
        for (const auto& [autocorrelation, noise] :
             {std::pair{0.0, 0.0}, {0.5, 0.0}, {0.9, 0.0}, {0.95, 1.5}}) {
            Random random(4);
            const double share =
                shareWhere(firstIndices(500), [&, r = autocorrelation, added = noise](Index) {
                    const std::vector<double> values = drifting(400, r, added, random);
                    return capability::compareMeans({values.begin(), values.begin() + 200},
                                                    {values.begin() + 200, values.end()})
                               .pValue < 0.05;
                });
            QVERIFY2(share > 0.01 && share < 0.1, qPrintable(QString::number(share)));
        }
    }

    void withoutDriftTheTestIsWelchs() {
        const capability::Difference difference =
            capability::compareMeans({1, 3, 1, 3, 1, 3, 1, 3}, {3, 6, 3, 6, 3, 6, 3, 6});
        CHECK_NEAR(difference.change.value, 2.5, 1e-12);
        CHECK_NEAR(difference.pValue, studentPValue(2.5 / std::sqrt(26.0 / 56), 7 * 26.0 * 26 / (64 + 324)),
                   1e-9);
    }

    void aChangeOfSpreadOrOfRateIsFound() {
        Random random(5);
        const std::vector<double> wide = mapped(drifting(100, 0, 0, random), [](double z) { return 2 * z; });
        QVERIFY(capability::compareSpreads(wide, drifting(100, 0, 0, random)).pValue < 0.001);
        const auto pValueAt = [&](double later) {
            const auto parts = [&](double rate) {
                return mapped(firstIndices(400), [&](Index) { return random.uniform() < rate ? 1.0 : 0.0; });
            };
            return capability::compareRates({parts(0.1), parts(later)},
                                            {std::vector(400, 1.0), std::vector(400, 1.0)},
                                            capability::Counted::Defectives)
                .pValue;
        };
        QVERIFY(shareWhere(firstIndices(200), [&](Index) { return pValueAt(0.1) < 0.05; }) < 0.07);
        QVERIFY(shareWhere(firstIndices(50), [&](Index) { return pValueAt(0.02) < 0.05; }) > 0.9);
    }
};

COVARIA_TEST(IndicesTest)

}  // namespace covaria::test

#include "indices_test.moc"
