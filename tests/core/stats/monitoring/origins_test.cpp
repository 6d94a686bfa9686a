#include "core/stats/monitoring/baseline_period.h"
#include "core/stats/monitoring/origins.h"
#include "core/stats/monitoring/response_shift.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

#include <algorithm>
#include <functional>

namespace covaria::test {

class OriginsTest : public QObject {
    Q_OBJECT

    using Fault = std::function<void(Matrix&)>;
    using Kind = monitoring::ChangeOrigin::Kind;

    static constexpr Index feed = 0;
    static constexpr Index heat = 1;
    static constexpr Index speed = 2;
    static constexpr Index level = 3;
    static constexpr Index flow = 4;
    static constexpr Index load = 5;
    static constexpr Index rows = 1000;
    static constexpr Index onset = 600;

    /// Feed and heat lead level, flow and load, and speed stands alone.
    static Matrix plant(int seed, const Fault& onSettings = {}, const Fault& onReadings = {}) {
        Random random(seed);
        Matrix x = slowColumns(rows, 6, 0.5, random);
        if (onSettings) {
            onSettings(x);
        }
        x.col(level) = 0.3 * x.col(level) + x.col(feed) + 0.7 * x.col(heat);
        x.col(flow) = 0.3 * x.col(flow) + x.col(feed) - 0.7 * x.col(heat);
        x.col(load) = 0.3 * x.col(load) + 0.7 * x.col(feed) + x.col(heat);
        if (onReadings) {
            onReadings(x);
        }
        return x;
    }

    static Fault step(Index column, double size, Index from = onset, Index to = rows) {
        return [=](Matrix& x) { x.col(column).segment(from, to - from).array() += size; };
    }

    static Vector responseTo(const Matrix& x, int seed) {
        Random random(seed);
        return 2 * x.col(feed) - x.col(speed) + 0.3 * slowColumns(rows, 1, 0, random);
    }

    monitoring::Relations::Reading read(const Matrix& x) const {
        return reference_.relations.read(reference_.standardized(x), RunContext());
    }

    std::vector<monitoring::Change> changesIn(const Matrix& x) const {
        const monitoring::Relations::Reading reading = read(x);
        return monitoring::explainEvents(monitoring::findEvents(reference_, reading, rows, RunContext()),
                                         reference_, reading, rows, RunContext());
    }

    /// Its column is -1 unless there is just one.
    monitoring::ChangeOrigin soleOriginIn(const Matrix& x) const {
        const std::vector<monitoring::Change> changes = changesIn(x);
        return changes.size() == 1 && changes[0].origins.size() == 1 ? changes[0].origins[0]
                                                                     : monitoring::ChangeOrigin{.column = -1};
    }

    /// Without shares if the response has not moved.
    monitoring::ResponseShift responseShift(const Vector& y, const Matrix& x) const {
        return monitoring::explainResponse(response_, y, read(x).levels, changesIn(x), rows)
            .value_or(monitoring::ResponseShift());
    }

    monitoring::Reference reference_;
    monitoring::ResponseReference response_;

private slots:
    void initTestCase() {
        const Matrix x = plant(1);
        const RowDependence ordered{Indices(rows, 0)};
        Vector heldOut;
        reference_ = monitoring::learnReference(x, {.dependence = ordered}, heldOut, RunContext());
        response_ = monitoring::learnResponse(responseTo(x, 100), Family(), x, reference_.scales.deviations,
                                              firstIndices(x.cols()), ordered, RunContext());
    }

    void onlyTiedColumnsAreWatchedForDepartures() {
        Indices departing;
        for (const monitoring::Signal& signal : reference_.watched) {
            if (signal.isResidual) {
                departing.push_back(signal.column);
            }
        }
        QCOMPARE(departing, (Indices{feed, heat, level, flow, load}));
    }

    void aSteadyPlantSeldomHasAChange() {
        int changed = 0;
        for (int seed = 10; seed < 70; ++seed) {
            changed += changesIn(plant(seed)).empty() ? 0 : 1;
        }
        QCOMPARE_LE(changed, 3);
    }

    void aSettingIsTheOriginAndWhatObeysItFollows() {
        monitoring::ChangeOrigin origin = soleOriginIn(plant(2, step(feed, 3)));
        QCOMPARE(origin.column, feed);
        QCOMPARE(origin.kind, Kind::Setting);
        CHECK_NEAR(static_cast<double>(origin.span.onset), onset, origin.span.onsetError);
        CHECK_NEAR(origin.shift, 3, 0.4);
        std::ranges::sort(origin.followers);
        QCOMPARE(origin.followers, (Indices{level, flow, load}));
    }

    void aReadingThatMovesAloneIsASensor() {
        const monitoring::ChangeOrigin origin = soleOriginIn(plant(3, {}, step(level, -1.5)));
        QCOMPARE(origin.column, level);
        QCOMPARE(origin.kind, Kind::Sensor);
        CHECK_NEAR(origin.shift * reference_.scales.deviations[level], -1.5, 0.15);
        QVERIFY(origin.followers.empty());
        QVERIFY(!origin.correlates.empty() && std::ranges::count(origin.correlates, speed) == 0);
    }

    void aDriftHasItsOnsetAndItsEnd() {
        const monitoring::ChangeOrigin origin = soleOriginIn(plant(
            4, [](Matrix& x) { x.col(speed) += Vector::LinSpaced(rows, -6, 14).cwiseMax(0).cwiseMin(8); }));
        QCOMPARE(origin.column, speed);
        QVERIFY(monitoring::drifts(origin.span));
        CHECK_NEAR(static_cast<double>(origin.span.onset), 300, origin.span.onsetError);
        CHECK_NEAR(static_cast<double>(origin.span.settled), 700, 40);
    }

    void aFrozenSensorIsDatedToTheRow() {
        const monitoring::ChangeOrigin origin =
            soleOriginIn(plant(5, {}, [](Matrix& x) { x.col(flow).segment(onset, 150).setConstant(0.2); }));
        QCOMPARE(origin.column, flow);
        QCOMPARE(origin.kind, Kind::Frozen);
        QCOMPARE(origin.span.onset, onset);
        QCOMPARE(origin.span.end, onset + 150);
        QVERIFY(origin.span.returns);
    }

    void aNoisySensorSaysByHowMuch() {
        const monitoring::ChangeOrigin origin = soleOriginIn(plant(6, {}, [](Matrix& x) {
            Random random(60);
            x.col(speed).tail(rows - onset) += 2 * slowColumns(rows - onset, 1, 0, random);
        }));
        QCOMPARE(origin.column, speed);
        QCOMPARE(origin.kind, Kind::Noisy);
        CHECK_NEAR(static_cast<double>(origin.span.onset), onset, 20);
        // The variance of a change from row to row goes from 1 to 1 + 2 × 4.
        CHECK_NEAR(origin.size, 3, 0.4);
    }

    void aColumnThatGoesItsOwnWayHasLostItsRelation() {
        const monitoring::ChangeOrigin origin = soleOriginIn(plant(7, {}, [](Matrix& x) {
            x.col(flow).tail(rows - onset) = plant(70).col(flow).tail(rows - onset);
        }));
        QCOMPARE(origin.column, flow);
        QCOMPARE(origin.kind, Kind::Relation);
    }

    void changesComeInTimeOrderAndGapsDoNotMoveThem() {
        Matrix x = plant(8, step(speed, 4, 250), step(flow, 3, 700));
        x.col(speed).segment(50, 120).setConstant(missingValue);
        const std::vector<monitoring::Change> changes = changesIn(x);
        QCOMPARE(std::ssize(changes), 2);
        QCOMPARE(changes[0].origins.at(0).column, speed);
        CHECK_NEAR(static_cast<double>(changes[0].onset), 250, changes[0].onsetError);
        QCOMPARE(changes[1].origins.at(0).column, flow);
        CHECK_NEAR(static_cast<double>(changes[1].onset), 700, changes[1].onsetError);
    }

    void aShiftIsTheDifferenceOfMeansOverGaps() {
        const std::vector<double> series{1, missingValue, 3, 2, 10, missingValue, 14};
        const monitoring::Shift span{.begin = 0, .onset = 4, .settled = 4, .end = 7};
        CHECK_NEAR(monitoring::shiftOver(series, span, 0), 12 - 2, 1e-12);
        CHECK_NEAR(monitoring::shiftOver(series, span, 4), 12 - 1, 1e-12);
    }

    void aResponsesShiftSplitsAmongItsDrivers() {
        QCOMPARE(response_.drivers, (Indices{feed, speed}));
        const Matrix x = plant(9, [](Matrix& settings) {
            step(feed, 3)(settings);
            step(speed, -2)(settings);
        });
        Vector y = responseTo(x, 90);
        y.tail(rows - onset).array() += 1.5;
        const monitoring::ResponseShift shift = responseShift(y, x);
        QCOMPARE(std::ssize(shift.shares), 2);
        CHECK_NEAR(shift.shift, 9.5, 0.6);
        CHECK_NEAR(shift.shares[0].value, 6, 0.5);
        CHECK_NEAR(shift.shares[1].value, 2, 0.3);
        CHECK_NEAR(shift.unexplained(), 1.5, 0.15);
    }

    void aFaultySensorAccountsForNoneOfIt() {
        Vector y = responseTo(plant(10), 91);
        const Matrix misread = plant(10, {}, step(feed, 3));
        QVERIFY(responseShift(y, misread).shares.empty());
        y.tail(rows - onset).array() += 6;
        const monitoring::ResponseShift shift = responseShift(y, misread);
        QCOMPARE(shift.shares.at(0).value, 0.0);
        CHECK_NEAR(shift.unexplained(), 6, 0.6);
    }

    void theBaselineIsTheEarliestLongCalm() {
        QCOMPARE(monitoring::findBaselinePeriod(plant(11), RunContext()), (std::pair<Index, Index>(0, rows)));
        const auto [first, end] = monitoring::findBaselinePeriod(plant(12, step(feed, 4)), RunContext());
        QCOMPARE(first, 0);
        QCOMPARE_LE(end, onset);
        QCOMPARE_GE(end, 450);
        const auto [afterStart, last] =
            monitoring::findBaselinePeriod(plant(13, step(heat, 6, 0, 80)), RunContext());
        CHECK_NEAR(static_cast<double>(afterStart), 85, 5);
        QCOMPARE(last, rows);
    }
};

COVARIA_TEST(OriginsTest)

}  // namespace covaria::test

#include "origins_test.moc"
