#include "core/stats/monitoring/segments.h"
#include "core/stats/monitoring/shifts.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

#include <algorithm>

namespace covaria::test {

class SegmentsTest : public QObject {
    Q_OBJECT

    static double squaresOf(const Vector& values) { return (values.array() - values.mean()).square().sum(); }

    static Vector rampShape(Index rows, Index from, Index to) {
        return Vector::NullaryExpr(rows, [=](Index k) {
            return std::clamp(static_cast<double>(k - from + 1) / static_cast<double>(to - from + 1), 0.0,
                              1.0);
        });
    }

    /// What a straight regression on the shape takes off the sum of squares.
    static double gainOf(const Vector& values, const Vector& shape) {
        const double products = values.dot(Vector(shape.array() - shape.mean()));
        return squaresOf(shape) > 1e-9 ? products * products / squaresOf(shape) : 0;
    }

    static Vector noise(Index rows, int seed, double autocorrelation = 0) {
        Random random(seed);
        return slowColumns(rows, 1, autocorrelation, random);
    }

private slots:
    void theGainOfAStepIsWhatItTakesOffTheSquares() {
        const Vector values = noise(50, 1);
        const monitoring::Segments segments(values, 0);
        for (Index cut = 8; cut < 44; ++cut) {
            CHECK_NEAR(segments.gainOfStep(7, cut, 44),
                       squaresOf(values.segment(7, 37)) - squaresOf(values.segment(7, cut - 7)) -
                           squaresOf(values.segment(cut, 44 - cut)),
                       1e-10);
        }
    }

    void earlierRowsCountAsZerosBeforeTheFirst() {
        const Vector values = noise(40, 2).array() + 1;
        Vector whole = Vector::Zero(65);
        whole.tail(40) = values;
        const monitoring::Segments segments(values, 25);
        for (Index cut = 0; cut < 40; ++cut) {
            CHECK_NEAR(segments.meanBefore(0, cut), whole.head(25 + cut).mean(), 1e-12);
            CHECK_NEAR(segments.gainOfStep(0, cut, 40),
                       squaresOf(whole) - squaresOf(whole.head(25 + cut)) - squaresOf(whole.tail(40 - cut)),
                       1e-10);
        }
        CHECK_NEAR(segments.meanBefore(1, 9), values.segment(1, 8).mean(), 1e-12);
    }

    void aStrideTriesOnlyItsOwnCuts() {
        const monitoring::Segments segments(rampShape(100, 42, 42), 0);
        QCOMPARE(segments.bestCut(0, 100, 3, 97), 42);
        QCOMPARE(segments.bestCut(0, 100, 3, 97, 10), 43);
        QCOMPARE(segments.bestCut(0, 100, 60, 97), 60);
    }

    void anExactRampIsRecovered() {
        for (const auto& [from, to] : {std::pair<Index, Index>{120, 340}, {77, 77}, {400, 490}, {30, 35}}) {
            const Vector values = 5 - 3 * rampShape(500, from, to).array();
            const monitoring::Segments::Ramp ramp = monitoring::Segments(values, 0).bestRamp(20, 500);
            QCOMPARE(ramp.from, from);
            QCOMPARE(ramp.to, to);
            CHECK_NEAR(ramp.before, 5, 1e-9);
            CHECK_NEAR(ramp.after, 2, 1e-9);
        }
    }

    void theBestRampIsThatOfEnumeration() {
        constexpr Index rows = 70;
        for (int seed = 0; seed < 10; ++seed) {
            const Vector values = noise(rows, seed) + 4 * rampShape(rows, 10 + seed, 30 + 3 * seed);
            double best = 0;
            for (Index from = 0; from < rows; ++from) {
                for (Index to = from; to <= rows; ++to) {
                    best = std::max(best, gainOf(values, rampShape(rows, from, to)));
                }
            }
            const monitoring::Segments::Ramp ramp = monitoring::Segments(values, 0).bestRamp(0, rows);
            CHECK_NEAR(ramp.gain, gainOf(values, rampShape(rows, ramp.from, ramp.to)), 1e-8);
            CHECK_NEAR(ramp.gain, best, 1e-8);
        }
    }

    void twoShiftsAreWhereLeastSquaresPutsThem() {
        constexpr Index rows = 120;
        for (int seed = 0; seed < 5; ++seed) {
            const Vector values =
                noise(rows, seed) + 3 * rampShape(rows, 40, 40) - 6 * rampShape(rows, 80, 80);
            std::tuple<double, Index, Index> best{infinity, 0, 0};
            for (Index one = 3; one < rows; ++one) {
                for (Index two = one + 3; two <= rows - 3; ++two) {
                    const double squares = squaresOf(values.head(one)) +
                                           squaresOf(values.segment(one, two - one)) +
                                           squaresOf(values.tail(rows - two));
                    best = std::min(best, {squares, one, two});
                }
            }
            const auto [squares, one, two] = best;
            const std::vector<monitoring::Shift> shifts =
                monitoring::findShifts(values, {}, {.least = 0.5, .level = 0.001});
            QCOMPARE(std::ssize(shifts), 2);
            QCOMPARE(shifts[0].settled, one);
            QCOMPARE(shifts[1].settled, two);
            CHECK_NEAR(shifts[0].before, values.head(one).mean(), 1e-9);
            CHECK_NEAR(shifts[1].after, values.tail(rows - two).mean(), 1e-9);
            QVERIFY(!monitoring::drifts(shifts[0]) && !shifts[0].returns);
        }
    }

    void anExcursionIsOneShiftThatReturns() {
        Vector values = noise(900, 3);
        values.segment(300, 200).array() -= 4;
        const std::vector<monitoring::Shift> shifts = monitoring::findShifts(values, {}, {.least = 0.5});
        QCOMPARE(std::ssize(shifts), 1);
        QVERIFY(shifts[0].returns);
        CHECK_NEAR(static_cast<double>(shifts[0].onset), 300, shifts[0].onsetError);
        CHECK_NEAR(static_cast<double>(shifts[0].end), 500, 3);
        CHECK_NEAR(shifts[0].size(), -4, 0.3);
    }

    void aShiftBelowTheLeastIsNotNamed() {
        const Vector values = noise(4000, 4) + 0.6 * rampShape(4000, 2000, 2000);
        QCOMPARE(std::ssize(monitoring::findShifts(values, {}, {.least = 0.3})), 1);
        QVERIFY(monitoring::findShifts(values, {}, {.least = 1}).empty());
    }

    void aSeriesMayHaveMovedBeforeItsFirstRow() {
        const Vector values = noise(200, 5).array() + 2;
        QVERIFY(monitoring::findShifts(values, {}, {.least = 0.5}).empty());
        const std::vector<monitoring::Shift> shifts =
            monitoring::findShifts(values, {}, {.least = 0.5, .earlierRows = 500});
        QCOMPARE(std::ssize(shifts), 1);
        QCOMPARE(shifts[0].onset, 0);
        CHECK_NEAR(shifts[0].size(), values.mean(), 1e-9);
    }

    void wanderingIsNoShiftOnceItIsKnown() {
        int knowing = 0;
        int unknowing = 0;
        for (int seed = 0; seed < 100; ++seed) {
            const Vector values = noise(1000, seed, 0.9);
            knowing += monitoring::findShifts(values, {}, {.longRun = {1, 19}, .least = 0.5}).empty() ? 0 : 1;
            unknowing += monitoring::findShifts(values, {}, {.least = 0.5}).empty() ? 0 : 1;
        }
        QCOMPARE_LE(knowing, 5);
        QCOMPARE_GE(unknowing, 90);
    }

    void theShortestSeriesHaveNoShift() {
        for (Index rows = 0; rows < 6; ++rows) {
            QVERIFY(monitoring::findShifts(Vector::LinSpaced(rows, 0, 100), {}, {.least = 0.5}).empty());
        }
    }
};

COVARIA_TEST(SegmentsTest)

}  // namespace covaria::test

#include "segments_test.moc"
