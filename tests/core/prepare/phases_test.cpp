#include "core/data/join_record.h"
#include "core/prepare/joins/phase_profile.h"
#include "core/views/trace_overlay.h"
#include "tests/support/batch_traces.h"
#include "tests/support/joining.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

namespace covaria::test {

class PhasesTest : public QObject {
    Q_OBJECT

    static Table joined(const Table& batches, const Table& traces, QVariantMap settings = {}) {
        settings["on"] = QStringList("batch");
        return edited(batches, joining(traces, settings));
    }

    static double largestMiss(const Table& table, const QString& name, const std::vector<double>& expected) {
        const std::vector<double>& values = table.columns[table.indexOf(name)].values;
        return std::ranges::max(mapped(firstIndices(table.rowCount()),
                                       [&](Index row) { return std::abs(values[row] - expected[row]); }));
    }

private slots:
    void aColumnOfStepsGivesThePhasesInTheirOrder() {
        const BatchTraces plant(30);
        const Table table = joined(plant.batches, plant.traces);
        QCOMPARE(joinsOf(table).front()->traces.phases, (QStringList{"fill", "heat", "hold", "cool"}));
        QVERIFY(largestMiss(table, "pH in hold", plant.heldMeans) < 1e-12);
        QCOMPARE(tagOf(table.columns[table.indexOf("pH slope in cool")]), "pH");
    }

    void withoutOneTheBatchesAreAlignedAndLaterFilesAlike() {
        const BatchTraces plant(30);
        const Table table = joined(plant.batches, plant.withoutSteps());
        QCOMPARE(joinsOf(table).front()->traces.phases.size(), 4);
        QVERIFY(largestMiss(table, "pH in phase 3", plant.heldMeans) < 1e-12);

        const BatchTraces next(3, 2);
        QVERIFY(largestMiss(joined(next.batches, next.withoutSteps(), joinsOf(table).front()->settings),
                            "pH in phase 3", next.heldMeans) < 1e-12);
    }

    void theAlignmentIsTheBestOfAllThatKeepTheOrder() {
        Random random(3);
        for (int round = 0; round < 20; ++round) {
            const Matrix trace = slowColumns(9, 2, 0, random).transpose();
            const Matrix profile = slowColumns(3, 2, 0, random).transpose();
            const auto costOf = [&](const Indices& ends) {
                double cost = 0;
                for (Index t = 0; t < 9; ++t) {
                    cost += (trace.col(t) - profile.col(std::ranges::upper_bound(ends, t) - ends.begin()))
                                .squaredNorm();
                }
                return cost;
            };
            double least = infinity;
            for (Index k = 0; k < 81; ++k) {
                least = k / 9 > 0 && k / 9 < k % 9 ? std::min(least, costOf({k / 9, k % 9, 9})) : least;
            }
            CHECK_NEAR(costOf(prepare::alignToProfile(trace, profile)), least, 1e-12);
        }
    }

    void tracesWithoutACourseAreCutIntoThirds() {
        const BatchTraces plant(30);
        Table noise = plant.withoutSteps();
        noise.columns.pop_back();
        Random random(1);
        std::ranges::generate(noise.columns[1].values, [&] { return random.normal(); });
        QCOMPARE(joinsOf(joined(plant.batches, noise)).front()->settings["phases"].toString(), "thirds");
    }

    void aJoinThatNamesItsSummariesGetsNoFurtherColumn() {
        const BatchTraces plant(30);
        QCOMPARE(joined(plant.batches, plant.traces, {{"summaries", QStringList("mean")}}).columnCount(), 6);
        QVERIFY(!joined(plant.batches, plant.traces, {{"phases", "none"}}).find("pH in hold"));
    }

    void badSettingsNameTheirCause() {
        const BatchTraces plant(30);
        CHECK_CONTAINS(errorOf([&] { joined(plant.batches, plant.traces, {{"phases", "pH"}}); }),
                       "“pH” cannot give the phases");
        CHECK_CONTAINS(errorOf<UsageError>([&] {
                           joined(plant.batches, plant.traces,
                                  {{"phases", "aligned"}, {"phase-profile", QStringList("pH = 0: 1 2")}});
                       }),
                       "--phase-profile");
    }

    void theOverlayLinesThePhasesUp() {
        const BatchTraces plant(40);
        const Table table = joined(plant.batches, plant.traces);
        const XyPlot plot =
            views::traceOverlay(table, table.indexOf("jacket in hold"), &table.columns[2]).plot;
        QCOMPARE(plot.guides.size(), 4U);
        const Series& band = plot.series.back();
        for (const Index k : indicesWhere(std::ssize(band.x), [&](Index point) {
                 return band.x[point] > plot.bands[0].from && band.x[point] < plot.bands[0].to;
             })) {
            QVERIFY(band.lower[k] > 91 && band.upper[k] < 99);
        }
        CHECK_CONTAINS(errorOf([&] { views::traceOverlay(table, 1, nullptr); }), "“purity” has no traces");
    }
};

COVARIA_TEST(PhasesTest)

}  // namespace covaria::test

#include "phases_test.moc"
