#include "core/base/moments.h"
#include "core/stats/delays/cycles.h"
#include "core/stats/delays/delayed_drivers.h"
#include "core/stats/delays/windows.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

#include <numbers>

namespace covaria::test {

class DelayedDriversTest : public QObject {
    Q_OBJECT

    static constexpr Index rows = 1500;

    static delays::History historyOf(const Matrix& x, Index reach) {
        std::vector<double> times(x.rows());
        std::iota(times.begin(), times.end(), 0);
        const TimeGrid grid(firstIndices(x.rows()), times, Indices(x.rows(), 0));
        return {[grid, &x](Index j) { return grid.seriesOf(columnOf(x, j), 0); },
                grid.timePointsOf(firstIndices(x.rows())), reach};
    }

    static delays::TimedDriverTest tested(const Matrix& x, const Vector& y) {
        return delays::testDelayedDrivers(x, y, {Indices(y.size(), 0)}, historyOf(x, 50), {}, RunContext());
    }

    static Vector noiseOf(Random& random) {
        return 0.4 * slowColumns(rows, 1, 0.9, random) + 0.2 * slowColumns(rows, 1, 0, random);
    }

    static Indices driversOf(const delays::TimedDriverTest& result) {
        Indices drivers = result.test.drivers();
        std::ranges::sort(drivers);
        return drivers;
    }

private slots:
    void aDelayedDriverIsToldFromItsStandIns() {
        Random random(1);
        Matrix x = slowColumns(rows, 8, 0.9, random);
        x.col(2) = 0.9 * x.col(0) + 0.4 * x.col(2);
        x.col(3) = 0.9 * later(x.col(0), 7) + 0.4 * x.col(3);
        const delays::TimedDriverTest result =
            tested(x, 0.8 * later(x.col(0), 23) - 0.5 * x.col(1) + noiseOf(random));
        QCOMPARE(driversOf(result), (Indices{0, 1}));
        QCOMPARE(result.timings[0].delay.typical, 23);
        QCOMPARE(result.timings[1].delay.latest, 0);
        QCOMPARE(result.timings[2].echoOf, 0);
        QCOMPARE(result.timings[3].echoOf, 0);
        const drivers::IntervalEstimate& effect = result.test.terms[0].effect;
        CHECK_NEAR(effect.value, 0.8 * columnScales(x).deviations[0], 1.5 * effect.margin);
        const delays::ImpulseResponse& impulse = result.timings[0].impulse;
        const auto peak = std::ranges::max_element(impulse.effects, {}, &drivers::IntervalEstimate::value);
        QCOMPARE(impulse.spans[peak - impulse.effects.begin()], (Lag{23, 23}));
    }

    void aFirstOrderLagKeepsItsWholeGain() {
        Index covered = 0;
        for (std::uint64_t seed = 0; seed < 6; ++seed) {
            Random random(seed);
            const Matrix x = slowColumns(rows, 4, 0.8, random);
            Vector felt = later(x.col(0), 5);
            for (Index row = 1; row < rows; ++row) {
                felt[row] += std::exp(-1 / 8.0) * (felt[row - 1] - felt[row]);
            }
            const delays::TimedDriverTest result = tested(x, felt + noiseOf(random));
            const drivers::IntervalEstimate& effect = result.test.terms[0].effect;
            covered += std::abs(effect.value - columnScales(x).deviations[0]) < effect.margin ? 1 : 0;
            // Half has arrived after the dead time and the time constant times log 2.
            CHECK_NEAR(static_cast<double>(result.timings[0].delay.typical), 4.5 + 8 * std::numbers::ln2, 2);
        }
        QVERIFY(covered >= 5);
    }

    void driftAloneSeldomGivesADriver() {
        Index misled = 0;
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const Matrix x = slowColumns(600, 8, 0.98, random);
            misled += tested(x, slowColumns(600, 1, 0.98, random)).test.drivers().empty() ? 0 : 1;
        }
        QVERIFY(misled <= 3);
    }

    void aControllersOutputIsAReaction() {
        Random random(2);
        Matrix x = slowColumns(rows, 4, 0.9, random);
        Vector y = 0.7 * later(x.col(0), 10) + noiseOf(random);
        x.col(1) *= 0.05;
        for (Index row = 3; row < rows; ++row) {
            y[row] += 0.5 * x(row - 3, 1);
            x(row, 1) -= 0.8 * y[row - 1];
        }
        const delays::TimedDriverTest result = tested(x, y);
        QCOMPARE(result.test.terms[1].reason, drivers::Reason::Reaction);
        QCOMPARE(result.timings[1].reaction.after, 1);
        QCOMPARE(driversOf(result), Indices{0});
    }

    void anEffectThatFadesIsNoDriver() {
        Random random(3);
        const Matrix x = slowColumns(rows, 4, 0.9, random);
        const delays::TimedDriverTest result =
            tested(x, later(x.col(0), 4) - later(x.col(0), 9) + noiseOf(random));
        QCOMPARE(result.test.terms[0].reason, drivers::Reason::Transient);
        QCOMPARE(result.timings[0].delay.typical, 4);
    }

    void aSharedCycleFakesNoDelay() {
        Random random(4);
        Matrix x = slowColumns(rows, 8, 0.8, random);
        Vector y = noiseOf(random);
        for (Index row = 0; row < rows; ++row) {
            y[row] += static_cast<double>(row % 48) / 20;
            for (Index j = 0; j < x.cols(); ++j) {
                x(row, j) += static_cast<double>((row + 5 * j + 3) % 48) / 12;
            }
        }
        const delays::TimedDriverTest result = tested(x, y + 0.6 * later(x.col(0), 12));
        QCOMPARE(driversOf(result), Indices{0});
        QCOMPARE(result.timings[0].delay.typical, 12);
        QCOMPARE(result.period, 48);
        QVERIFY(std::ranges::none_of(result.timings,
                                     [](const delays::Timing& one) { return one.reaction.dominates; }));
    }

    void aWaveIsFoundAtItsPeriodAndNoiseHasNone() {
        Random random(5);
        const Matrix noise = slowColumns(rows, 1, 0, random);
        const std::vector<TimePoint> timePoints = historyOf(noise, 1).timePoints;
        QVERIFY(delays::findCycles(noise, timePoints, RunContext()).periods.empty());
        const Vector wave =
            (Vector::LinSpaced(rows, 0, rows - 1).array() * 2 * std::numbers::pi / 37.3).sin();
        const delays::Cycles cycles = delays::findCycles(noise + 0.5 * wave, timePoints, RunContext());
        QCOMPARE(cycles.periods.size(), 1);
        CHECK_NEAR(cycles.periods[0], 37.3, 0.1);
    }

    void windowsLeaveNoHoleAndReachAsFarAsTheEffect() {
        for (const double growth : {0.34, 1.0}) {
            Index next = 1;
            for (const Lag& window : delays::wideningWindows(120, growth)) {
                QCOMPARE(std::exchange(next, window.to + 1), window.from);
            }
            QCOMPARE(next, 121);
        }
        Random random(6);
        const Matrix x = slowColumns(rows, 3, 0.5, random);
        const delays::History history = historyOf(x, 120);
        const Vector y = 5 * lagged(history.seriesOf(1), history.timePoints, {1, 28}) + 0.3 * noiseOf(random);
        const delays::LagChoice choice =
            delays::chooseLags(x, y, Indices(rows, 0), history, 300, 150, RunContext());
        const Index reach =
            std::ranges::max(choice.windows, {}, [](const DelayedTerm& term) { return term.lag.to; }).lag.to;
        QVERIFY(reach >= 28 && reach < 120);
        QCOMPARE(choice.found.at(0).source, 1);
        QCOMPARE(choice.all.back().lag.to, 150);
    }
};

COVARIA_TEST(DelayedDriversTest)

}  // namespace covaria::test

#include "delayed_drivers_test.moc"
