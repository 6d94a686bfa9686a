#include "core/base/random.h"
#include "core/base/time_grid.h"
#include "tests/support/test.h"

namespace covaria::test {

class TimeGridTest : public QObject {
    Q_OBJECT

    /// Rows in a shuffled order, with lost steps, shared steps, breaks and gaps.
    struct RaggedLog {
        explicit RaggedLog(std::uint64_t seed) {
            Random random(seed);
            order = random.permutation(120);
            values.resize(120);
            for (Index place = 0; place < 120; ++place) {
                times.push_back(place == 0 ? 7 : times.back() + std::floor(3 * random.uniform()));
                stretches.push_back(place / 50);
                values[order[place]] = random.uniform() < 0.2 ? missingValue : random.normal();
            }
        }

        /// By its definition: the mean of that step's readings, or else the last reading before it.
        double valueBefore(Index place, Index steps) const {
            const Index first = place / 50 * 50;
            const double wanted = times[place] - static_cast<double>(steps);
            double last = std::isnan(values[order[first]]) ? usual : values[order[first]];
            double sum = 0;
            double count = 0;
            for (Index k = first; k < place && times[k] <= wanted; ++k) {
                if (const double value = values[order[k]]; !std::isnan(value)) {
                    last = value;
                    sum += times[k] == wanted ? value : 0;
                    count += times[k] == wanted ? 1 : 0;
                }
            }
            return count > 0 ? sum / count : last;
        }

        static constexpr double usual = 9;
        Indices order;
        std::vector<double> times;
        Indices stretches;
        std::vector<double> values;
    };

private slots:
    void aSpanIsTheMeanOfWhatWasKnownAtEachStep() {
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            const RaggedLog log(seed);
            const TimeGrid grid(log.order, log.times, log.stretches);
            const Vector series = grid.seriesOf(log.values, RaggedLog::usual);
            for (const Lag lag : {Lag{1, 1}, Lag{4, 4}, Lag{2, 9}, Lag{30, 70}}) {
                const Vector means = lagged(series, grid.timePointsOf(log.order), lag);
                for (Index place = 0; place < means.size(); ++place) {
                    double sum = 0;
                    for (Index steps = lag.from; steps <= lag.to; ++steps) {
                        sum += log.valueBefore(place, steps);
                    }
                    CHECK_NEAR(means[place], sum / static_cast<double>(lag.width()), 1e-12);
                }
            }
        }
    }

    void productsAreThoseOfTheDelayedColumns() {
        const RaggedLog log(3);
        const TimeGrid grid(log.order, log.times, log.stretches);
        const std::vector<TimePoint> timePoints = grid.timePointsOf(log.order);
        const Vector series = grid.seriesOf(log.values, 0);
        const Vector weights = Vector::LinSpaced(120, -1, 2).array().sin();
        const Vector products = lagProducts(series, timePoints, weights, 60);
        for (Index steps = 0; steps <= 60; ++steps) {
            CHECK_NEAR(products[steps], weights.dot(lagged(series, timePoints, {steps, steps})), 1e-10);
        }
    }

    void aLongGapEndsTheHistoryButASparseColumnHasNone() {
        std::vector<double> times(100);
        std::iota(times.begin(), times.end(), 0);
        const TimeGrid grid(firstIndices(100), times, Indices(100, 0));
        std::vector<double> values(100, 1);
        std::fill_n(values.begin() + 40, 20, missingValue);
        values[10] = missingValue;
        Indices depths = firstIndices(100);
        grid.shortenByGaps(values, depths);
        QCOMPARE((Indices{depths[39], depths[59], depths[60], depths[70]}), (Indices{39, 0, 0, 10}));
        std::ranges::transform(times, values.begin(),
                               [](double time) { return std::fmod(time, 8) == 0 ? 1 : missingValue; });
        depths = firstIndices(100);
        grid.shortenByGaps(values, depths);
        QCOMPARE(depths[99], 99);
    }
};

COVARIA_TEST(TimeGridTest)

}  // namespace covaria::test

#include "time_grid_test.moc"
