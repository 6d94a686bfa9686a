#include "core/rows/description.h"
#include "core/simulation/examples.h"
#include "core/simulation/generators.h"
#include "tests/support/fixtures.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

namespace covaria::test {

class DescriptionTest : public QObject {
    Q_OBJECT

    using Basis = rows::Timeline::Basis;

    /// Eight columns around 50, of which the first drives the response.
    static Table plant(Index rows, double autocorrelation, std::uint64_t seed = 1) {
        Random random(seed);
        const Matrix x = slowColumns(rows, 9, autocorrelation, random);
        return simulation::numberedTable(x.leftCols(8).array() + 50, (x.col(0) + x.col(8)).array() + 30);
    }

    static rows::RowDescription described(const Table& table, const rows::RowChoices& choices = {}) {
        return rows::describeRows(table, {table.indexOf("y")}, choices, RunContext());
    }

    static std::vector<double>& valuesOf(Table& table, const char* name) {
        return table.columns[table.indexOf(name)].values;
    }

    static Table sortedBy(const Table& table, const char* name) {
        Indices rows = firstIndices(table.rowCount());
        std::ranges::stable_sort(rows, {},
                                 [&](Index row) { return table.columns[table.indexOf(name)].values[row]; });
        return table.withRows(rows);
    }

    static Indices range(Index first, Index end) {
        Indices rows = firstIndices(end);
        rows.erase(rows.begin(), rows.begin() + first);
        return rows;
    }

private slots:
    void cleanRowsGetNoDescription() {
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            Table table = plant(40 + 20 * static_cast<Index>(seed), 0, seed);
            for (Column& column : table.columns) {
                std::ranges::transform(column.values, column.values.begin(),
                                       [](double v) { return std::round(10 * v) / 10; });
            }
            const rows::RowDescription rows = described(table);
            QVERIFY(!rows.drifts && rows.lots.empty());
            QCOMPARE(rows.keptRows(), firstIndices(table.rowCount()));
        }
    }

    void stampsOverruleTheOrderOfTheFile() {
        Table table = stamped(plant(500, 0.95));
        std::ranges::for_each(std::span(valuesOf(table, "Time")).subspan(300),
                              [](double& time) { time += 86'400; });
        table = sortedBy(table, "x2");
        const rows::RowDescription rows = described(table);
        QCOMPARE(rows.timeline.basis, Basis::Stamps);
        QVERIFY(std::ranges::is_sorted(table.withRows(rows.timeline.order).sourceRows));
        QVERIFY(rows.drifts && rows.timeline.regular);
        QCOMPARE(rows.timeline.step, 600);
        QCOMPARE(std::ranges::count(rows.dependenceOf(rows.timeline.order).stretches, 1), 200);
        CHECK_NEAR(rows.responseAutocorrelation, 0.95, 0.04);
        QVERIFY(!described(table, {.independent = true}).drifts);
    }

    void aDateAndATimeMakeOneStampEvenNewestFirst() {
        const Table table = tableOf("Date,Hour,x,y\n2026-03-03,01:00,1,4\n2026-03-03,00:00,2,1\n"
                                    "2026-03-02,23:00,4,3\n2026-03-02,22:00,3,2\n");
        const rows::Timeline timeline = described(table).timeline;
        QCOMPARE(timeline.columns, Indices({0, 1}));
        QCOMPARE(timeline.order, Indices({3, 2, 1, 0}));
        QCOMPARE(timeline.step, 3600);
    }

    void aSortedFileIsNotADrift() {
        Table table = plant(400, 0);
        QCOMPARE(described(sortedBy(table, "y")).timeline.basis, Basis::Sorted);
        QCOMPARE(described(sortedBy(table, "x1")).timeline.basis, Basis::Sorted);
        std::ranges::for_each(valuesOf(table, "y"), [](double& y) { y = y > 31 ? 1 : 0; });
        QCOMPARE(described(sortedBy(table, "y")).timeline.basis, Basis::Sorted);

        Table log = plant(400, 0.98);
        std::ranges::transform(firstIndices(400), valuesOf(log, "y").begin(),
                               [](Index row) { return row / 100 == 2 ? 1 : 0; });
        QCOMPARE(described(log).timeline.basis, Basis::File);
    }

    void lotsAreKnownByNameOrByColumnsThatChangeTogether() {
        Random random(2);
        Table table = plant(600, 0);
        const Indices lots = scatteredLots(600, 20, random);
        const Matrix analyses = (10 * simulation::normalMatrix(20, 4, random)).array().round();
        for (Index j = 0; j < 3; ++j) {
            table.columns[j + 2].values = toStdVector(analyses(lots, j));
        }
        Eigen::Map<Vector>(valuesOf(table, "y").data(), 600) += 0.2 * analyses(lots, 3);
        rows::RowDescription rows = described(table);
        QCOMPARE(rows.lots.size(), 1);
        QCOMPARE(rows.lots[0].ofRow, renumbered(lots, firstIndices(600)));
        QVERIFY(!rows.lots[0].named && rows.lots[0].share > 0.4);

        table.append({.name = "Resin batch", .values = {lots.begin(), lots.end()}});
        table.append({.name = "Parts per batch",
                      .values = toStdVector((3 * simulation::normalMatrix(600, 1, random)).array().round())});
        rows = described(table);
        QCOMPARE(rows.markers(), Indices{table.indexOf("Resin batch")});
        QCOMPARE(rows.lots.size(), 1);
    }

    void aCoarseColumnAndItsConversionsAreNoLots() {
        Table table = plant(600, 0);
        for (Index row = 0; row < 600; ++row) {
            const double coarse = std::round(4 * table.columns[1].values[row]) / 4;
            table.columns[1].values[row] = coarse;
            table.columns[2].values[row] = 1.8 * coarse + 32;
            table.columns[3].values[row] = std::pow(coarse - 50, 2);
        }
        QVERIFY(described(table).lots.empty());
    }

    void stopsAreFoundWithTheirRamps() {
        Table table = stamped(plant(1000, 0.7));
        for (Column& column : std::span(table.columns).first(9)) {
            std::fill_n(column.values.begin() + 100, 50, 0.01);
            column.values[150] *= 0.6;
            std::fill_n(column.values.begin() + 400, 20, missingValue);
            std::fill_n(column.values.begin() + 700, 30, column.values[699]);
        }
        const rows::RowDescription rows = described(table);
        QCOMPARE(rows.stops.size(), 3);
        QCOMPARE(rows.stops[0].rows, range(100, 151));
        QCOMPARE(rows.stops[1].rows, range(400, 420));
        QCOMPARE(rows.stops[2].rows, range(700, 730));
        QVERIFY(rows.stops[1].sign == rows::Stop::Sign::Empty &&
                rows.stops[2].sign == rows::Stop::Sign::Frozen);
        QCOMPARE(rows.dependenceOf(rows.keptRows()).stretches.back(), 3);
    }

    void ingredientsThatAreLeftOutAreNoStop() {
        Random random(3);
        Table table = stamped(plant(1000, 0.7));
        for (Index first = 0; first < 1000; first += 10) {
            for (Column& column : std::span(table.columns).subspan(1, 5)) {
                std::fill_n(column.values.begin() + first, random.uniform() < 0.35 ? 10 : 0, 0);
            }
        }
        QVERIFY(described(table).stops.empty());
    }

    void wrongEntriesGoAndRealExtremesStay() {
        Table table = stamped(plant(500, 0));
        valuesOf(table, "y")[7] *= 10;
        valuesOf(table, "y")[90] /= 100;
        rows::Extremes extremes = described(table).extremes;
        QCOMPARE(extremes.errors, Indices({7, 90}));
        QVERIFY(extremes.slippedDecimals);

        table = stamped(plant(500, 0));
        for (const Index row : {20, 200, 410}) {
            valuesOf(table, "y")[row] += 40;
            valuesOf(table, "x3")[row] = 53.5;
        }
        extremes = described(table).extremes;
        QCOMPARE(extremes.real, Indices({20, 200, 410}));
        QCOMPARE(extremes.explainer, 2);

        table = stamped(plant(500, 0));
        std::ranges::for_each(std::span(valuesOf(table, "y")).subspan(60, 4), [](double& y) { y += 40; });
        QCOMPARE(described(table).extremes.real, range(60, 64));
    }

    void aLongTailIsNoError() {
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            Table table = plant(300, 0, seed);
            std::ranges::for_each(valuesOf(table, "y"), [&](double& y) {
                y = seed % 2 == 0 ? std::exp(y - 30) : std::floor(std::exp(y - 31));
            });
            QCOMPARE(described(table).extremes.errors, Indices());
        }
    }

    void aHeldResponseCountsOnceButACoarseOneEachTime() {
        Table table = stamped(plant(600, 0.9));
        std::vector<double>& y = valuesOf(table, "y");
        const std::vector<double> measured = y;
        std::ranges::transform(firstIndices(600), y.begin(),
                               [&](Index row) { return measured[row - row % 6]; });
        const Indices kept = described(table).keptRows();
        QVERIFY(kept.size() == 100 && std::ranges::all_of(kept, [](Index row) { return row % 6 == 0; }));
        std::ranges::transform(measured, y.begin(), [](double value) { return std::round(2 * value) / 2; });
        QVERIFY(described(table).heldRepeats.empty());
    }

    void aChoiceThatMakesNoSenseIsNamed() {
        Table table = stamped(plant(30, 0));
        table.append(
            {.name = "Crew", .kind = ColumnKind::Text, .values = std::vector(30, 0.0), .levels = {"A"}});
        const auto errorFor = [&](const rows::RowChoices& choices) {
            return errorOf<UsageError>([&] { described(table, choices); });
        };
        CHECK_CONTAINS(errorFor({.time = table.indexOf("Crew")}), "“Crew” holds neither dates nor numbers");
        CHECK_CONTAINS(errorFor({.group = table.indexOf("y")}), "The response “y” cannot");
        CHECK_CONTAINS(errorFor({.time = 0, .independent = true}), "--independent-rows");
    }
};

COVARIA_TEST(DescriptionTest)

}  // namespace covaria::test

#include "description_test.moc"
