#include "core/base/statistics.h"
#include "core/io/table_writer.h"
#include "tests/support/named_table.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class TrialLayoutsTest : public QObject {
    Q_OBJECT

    using Cells = std::vector<double>;

    QTemporaryDir folder_;
    Random random_{3};

    static Table tableOf(const QStringList& names, int runs, const std::function<Cells(int)>& cellsOf) {
        Table table{.name = "runs",
                    .columns = mapped(names, [](const QString& name) { return Column{name}; })};
        for (int run = 0; run < runs; ++run) {
            for (std::size_t j = 0; const double cell : cellsOf(run)) {
                table.columns[j++].values.push_back(cell);
            }
            table.sourceRows.push_back(run + 2);
        }
        return table;
    }

    static analyses::AnalysisResult analyse(const Table& table) {
        return runOn(analyses::automaticAnalysis(), table, "y");
    }

    QJsonArray augmented(const Table& table) const {
        io::writeTable(table, folder_.filePath("first.csv"), RunContext());
        return runOn(analyses::planAnalysis(), {}, {},
                     {{"augment", folder_.filePath("first.csv")}, {"runs", qlonglong{table.rowCount() + 8}}})
            .json.value("sheet")
            .toArray();
    }

private slots:
    /// Montgomery's etch rates, for which he gives F = 66.80.
    void aSingleFactorIsATrialThoughItsRowsAreSorted() {
        const std::vector<double> rates{575, 542, 530, 539, 570, 565, 593, 590, 579, 610,
                                        600, 651, 610, 637, 629, 725, 700, 715, 685, 710};
        const QJsonObject json = analyse(tableOf({"power", "y"}, 20, [&](int run) {
                                     return Cells{1.0 + std::div(run, 5).quot, rates[run]};
                                 })).json;
        CHECK_NEAR(json["drivers"][0]["p_value"].toDouble() / fisherPValue(66.80, 3, 16), 1, 0.01);
    }

    /// His hardness of four tips on four coupons, for which he gives F = 14.44.
    void numberedTipsAndBlocksAreCategories() {
        const std::vector<double> hardness{9.3, 9.4, 9.6, 10.0, 9.4, 9.3, 9.8,  9.9,
                                           9.2, 9.4, 9.5, 9.7,  9.7, 9.6, 10.0, 10.2};
        const Table table = tableOf({"tip", "coupon", "y"}, 16, [&](int run) {
            return Cells{1.0 + std::div(run, 4).quot, 1.0 + run % 4, hardness[run]};
        });
        const analyses::AnalysisResult result = analyse(table);
        CHECK_NEAR(verdictOn(result.json, "tip")["p_value"].toDouble() / fisherPValue(14.44, 3, 9), 1, 0.01);
        // The tip's mean and the coupon's, less the grand mean.
        CHECK_NEAR(model::predictRows(*result.model, table).columns[0].values[0], 9.575 + 9.4 - 9.625, 1e-9);
    }

    void aBendInAnOrthogonalArrayIsNoIdleFactor() {
        const QJsonObject json =
            analyse(tableOf({"a", "b", "c", "d", "y"}, 36, [this](int run) {
                const int a = run % 3;
                const int b = std::div(run, 3).quot % 3;
                return Cells{1.0 * a, 1.0 * b, 1.0 * ((a + b) % 3), 1.0 * ((a + 2 * b) % 3),
                             2.0 * a + (b == 1 ? 3 : 0) + 0.5 * random_.normal()};
            })).json;
        QCOMPARE(verdictOn(json, "b")["strength"].toString(), "clear");
    }

    void aColumnThatGroupsTheRunsNamesTheWholePlots() {
        const std::array drift{0.0, 5.0, 1.0, -4.0, 2.0, 9.0};
        const QJsonObject json = analyse(tableOf({"run", "furnace", "dose", "y"}, 24, [&](int run) {
                                     const int plot = std::div(run, 4).quot;
                                     return Cells{1.0 + plot, 360.0 + 10 * (plot % 3), 1.0 * (run % 2),
                                                  drift[plot] + run % 2 + 0.2 * random_.normal()};
                                 })).json;
        QCOMPARE(json["trial"]["whole_plots"].toInt(), 6);
        QCOMPARE(columnsIn(json, "drivers"), "dose");
    }

    void aMixtureIsKnownByItsTotalAndKeepsItWhenRunsAreAdded() {
        const std::array<std::array<double, 2>, 7> blends{
            {{90, 0}, {0, 90}, {0, 0}, {45, 45}, {45, 0}, {0, 45}, {30, 30}}};
        const Table table = tableOf({"a", "b", "c", "y"}, 14, [&](int run) {
            const auto [a, b] = blends[run % 7];
            return Cells{a, b, 90 - a - b, a / 10 + 0.3 * random_.normal()};
        });
        QCOMPARE(analyse(table).json.value("trial")["mixture"].toArray().size(), 3);
        for (const auto& run : augmented(table)) {
            const QJsonObject cells = run.toObject();
            CHECK_NEAR(cells["a"].toDouble() + cells["b"].toDouble() + cells["c"].toDouble(), 90, 0.05);
        }
    }

    void addedRunsKeepTheirWholePlots() {
        const QJsonArray sheet = augmented(tableOf({"Whole plot", "a", "b", "y"}, 8, [this](int run) {
            return Cells{1.0 + std::div(run, 2).quot, 1.0 * (std::div(run, 2).quot % 2), 1.0 * (run % 2),
                         random_.normal()};
        }));
        QMap<int, double> ofPlots;
        for (const auto& run : sheet) {
            const QJsonObject cells = run.toObject();
            QCOMPARE(ofPlots.value(cells["Whole plot"].toInt(), cells["a"].toDouble()),
                     cells["a"].toDouble());
            ofPlots[cells["Whole plot"].toInt()] = cells["a"].toDouble();
        }
        QVERIFY(ofPlots.size() > 4);
    }

    void aMistypedSettingMakesNoCurve() {
        Table table = tableOf({"Run", "StdOrder", "heat", "b", "y"}, 16, [this](int run) {
            return Cells{1.0 + run, 1.0 + run, 150.0 + 30 * (run % 2), 1.0 * (std::div(run, 2).quot % 2),
                         4.0 * (run % 2) + 0.3 * random_.normal()};
        });
        table.columns[2].values[2] = 15;
        const analyses::AnalysisResult result = analyse(table);
        CHECK_CONTAINS(warningsOf(result), "In row 4, “heat” is 15, far from all its other settings");
        CHECK_NEAR(verdictOn(result.json, "heat")["difference"].toDouble(), 4, 0.5);
    }
};

COVARIA_TEST(TrialLayoutsTest)

}  // namespace covaria::test

#include "trial_layouts_test.moc"
