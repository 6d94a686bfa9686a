#include "core/document/contours.h"
#include "core/simulation/moulding_press.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class CapabilityTest : public QObject {
    Q_OBJECT

    static analyses::AnalysisResult capable(const Table& table, const QVariantMap& settings) {
        return runOn(analyses::capabilityAnalysis(), table, "y", settings, study::Depth::Full);
    }

    /// Its column x1 numbers groups of so many rows.
    static Table tableOf(Index rows, const std::function<double(Index, Random&)>& reading, Index group = 1) {
        Random random(1);
        return simulation::numberedTable(
            Vector::NullaryExpr(rows,
                                [&](Index row) { return static_cast<double>(std::div(row, group).quot); }),
            Vector::NullaryExpr(rows, [&](Index row) { return reading(row, random); }));
    }

private slots:
    void singleReadingsFollowTheOrderOfTime() {
        // In time order they are 1, 3, 2, 6, 4, 5, so the mean moving range is 2.
        const Table table = simulation::numberedTable(Eigen::Vector<double, 6>(2, 1, 4, 3, 6, 5),
                                                      Eigen::Vector<double, 6>(3, 1, 6, 2, 5, 4));
        const QJsonObject json = capable(table, {{"spec", "y = -4..14"}, {"time", "x1"}}).json;
        CHECK_NEAR(json["cp"].toDouble(), 3 * 1.128 / 2, 1e-12);
        CHECK_NEAR(json["cpk"].toDouble(), 2.5 * 1.128 / 2, 1e-12);
        CHECK_NEAR(json["ppk"].toDouble(), 2.5 / std::sqrt(3.5), 1e-12);
        CHECK_NEAR(json["upper_control_limit"].toDouble(), 3.5 + 6 / 1.128, 1e-12);
        QVERIFY(std::isnan(capable(table, {{"spec", "y = ..14"}}).json["cp"].toDouble(missingValue)));
    }

    void noIndexOutweighsPartsThatLieOutside() {
        const Table table =
            tableOf(1000, [](Index row, Random& random) { return row % 200 == 9 ? 12 : random.normal(); });
        const analyses::AnalysisResult result = capable(table, {{"spec", "y = -10..10"}});
        QVERIFY(result.json["ppk"].toDouble() > 2);
        CHECK_CONTAINS(findingOf(result), "is not capable");
    }

    void aCoarseGaugeAndALoneWildReadingAreNamed() {
        const Table coarse =
            tableOf(200, [](Index, Random& random) { return std::round(0.27 * random.normal()); });
        CHECK_CONTAINS(
            capable(coarse, {{"spec", "y = -5..5"}}).document.texts(Paragraph::Tone::Plain).join(u' '),
            "rounded too coarsely");
        const Table wild =
            tableOf(100, [](Index row, Random& random) { return row == 20 ? 100 : random.normal(10, 1); });
        CHECK_CONTAINS(warningsOf(capable(wild, {})), "The reading of 100 in row");
    }

    void aFailureIsTheDefectHoweverCommon() {
        Table table = tableOf(100, [](Index row, Random&) { return row % 4 == 0 ? 0 : 1; });
        Column& result = table.columns[table.indexOf("y")];
        result.kind = ColumnKind::Text;
        result.levels = QStringList{"pass", "fail"};
        QCOMPARE(capable(table, {}).json["rate"].toDouble(), 0.75);
        const QJsonObject none =
            capable(tableOf(30, [](Index, Random&) { return 0; }), {{"sample-size", "100"}}).json;
        CHECK_NEAR(none["rate_interval"][1].toDouble(), 1 - std::pow(0.025, 1.0 / 3000), 1e-9);
    }

    void subgroupsComeFromAColumnOrFromASize() {
        const Table table =
            tableOf(100, [](Index row, Random& random) { return random.normal(row < 50 ? 0 : 3, 1); }, 5);
        const analyses::AnalysisResult result = capable(table, {{"spec", "y = -5..8"}, {"subgroup", "x1"}});
        QCOMPARE(result.json["chart"].toString(), "mean_range");
        CHECK_NEAR(result.json["within_deviation"].toDouble(), 1, 0.15);
        QCOMPARE(capable(table, {{"spec", "y = -5..8"}, {"subgroup-size", 5}}).json["cpk"],
                 result.json["cpk"]);
        CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Plain).join(u' '), "The process is not stable");
    }

    void skewedReadingsKeepTheNormalFiguresBesideTheirOwn() {
        const analyses::AnalysisResult result =
            capable(tableOf(600, [](Index, Random& random) { return std::exp(random.normal(0, 0.6)); }),
                    {{"spec", "y = ..6"}});
        QVERIFY(result.json["ppk"].toDouble() > 1.8);
        CHECK_NEAR(result.json["skewed"]["ppk"].toDouble(), 1, 0.2);
        CHECK_CONTAINS(findingOf(result), "is not capable");
    }

    void defectsGetAChartOfTheirOwn() {
        const Table parts = tableOf(
            2000,
            [](Index row, Random& random) { return random.uniform() < (row < 1000 ? 0.1 : 0.03) ? 1 : 0; },
            1000);
        const QJsonObject json = capable(parts, {{"periods", "x1"}}).json;
        QCOMPARE(json["chart"].toString(), "p");
        QVERIFY(json["comparison"]["differs"].toBool());
        CHECK_NEAR(json["rate"].toDouble(), 0.03, 0.015);
        const Table counts =
            tableOf(60, [](Index, Random& random) { return static_cast<double>(random.poisson(2)); });
        CHECK_NEAR(capable(counts, {{"sample-size", "50"}}).json["rate"].toDouble(), 0.04, 0.012);
        QCOMPARE(capable(counts, {{"values", "defects"}}).json["chart"].toString(), "u");
        CHECK_CONTAINS(errorOf([&] { capable(counts, {{"sample-size", "2"}}); }),
                       "cannot outnumber their sample");
    }

    void aGainIsHeldAgainstItsPromise() {
        const Table table =
            tableOf(200, [](Index row, Random& random) { return random.normal(row < 100 ? 10 : 8, 1); });
        for (const auto& [promised, outcome] :
             {std::pair{-2.0, "kept"}, {-4.0, "missed"}, {-1.0, "exceeded"}}) {
            QCOMPARE(capable(table, {{"after", "101.."}, {"promised", promised}})
                         .json.value("comparison")["promise"]["outcome"]
                         .toString(),
                     outcome);
        }
    }

    void aSlowDriftProvesNothing() {
        const analyses::AnalysisResult result = capable(
            tableOf(
                100, [](Index row, Random& random) { return random.normal(static_cast<double>(row), 0.1); },
                50),
            {{"periods", "x1"}, {"spec", "y = ..200"}});
        QVERIFY(!result.json["comparison"]["differs"].toBool());
        CHECK_CONTAINS(findingOf(result), "The data cannot tell");
        CHECK_CONTAINS(warningsOf(result), "Rely on Ppk");
    }

    void badSettingsAreNamed() {
        const Table table = tableOf(40, [](Index, Random& random) { return random.normal(); });
        for (const auto& [given, part] : std::vector<std::pair<QVariantMap, const char*>>{
                 {{{"spec", "y = 8..6"}}, "the lower limit must come first"},
                 {{{"spec", "y = 8"}}, "cannot be read"},
                 {{{"spec", "z = 1..2"}}, "“z”"},
                 {{{"periods", "x1"}}, "from 2 to 12 different values"},
                 {{{"after", "39.."}}, "at least 5 are needed"},
                 {{{"after", "20.."}, {"periods", "x1"}}, "in one way only"},
                 {{{"subgroup-size", 50}}, "only one subgroup"}}) {
            CHECK_CONTAINS(errorOf<std::runtime_error>([&, settings = given] { capable(table, settings); }),
                           part);
        }
    }

    void theLimitsOfAColumnReachEveryPage() {
        const Table table = simulation::mouldingHistory();
        const QVariantMap limits{{"spec", "Warpage = ..0,6"}};
        const analyses::AnalysisResult findings =
            runOn(analyses::automaticAnalysis(), table, "Warpage", limits);
        CHECK_CONTAINS(findings.document.texts(Paragraph::Tone::Plain).join(u' '),
                       "is at most 0.6 mm, and 17% of the rows lie outside it");
        const auto saved = std::make_shared<const model::SavedModel>(
            model::readModel({model::modelJson(*findings.model), {}}));
        const auto withModel = [&](const analyses::Analysis& analysis) {
            return analysis.run({.table = table, .settings = Settings(analysis.options), .model = saved});
        };
        CHECK_NEAR(withModel(analyses::whatIfAnalysis()).json["measured_out_of_specification"].toDouble(),
                   0.17, 0.01);
        CHECK_CONTAINS(
            withModel(analyses::predictAnalysis()).document.texts(Paragraph::Tone::Plain).join(u' '),
            "outside the specification, at most 0.6 mm");
        const Document plot = runOn(analyses::plotAnalysis(), table, "Warpage", limits).document;
        QCOMPARE(std::get<RowPlot>(std::get<PlotRow>(plot.blocks.front()).plots.front()).y.front().limits,
                 std::vector{0.6});
    }

    void aContourOfABowlIsACircle() {
        HeightGrid grid{toStdVector(Vector::LinSpaced(41, -2, 2)), toStdVector(Vector::LinSpaced(41, -2, 2))};
        for (const double y : grid.y) {
            std::ranges::transform(grid.x, std::back_inserter(grid.heights),
                                   [y](double x) { return x * x + y * y; });
        }
        const std::vector<Series> lines = contourLines(grid, 1.1);
        QCOMPARE(lines.size(), 1U);
        QCOMPARE(lines[0].x.front(), lines[0].x.back());
        for (std::size_t k = 0; k < lines[0].x.size(); ++k) {
            CHECK_NEAR(std::hypot(lines[0].x[k], lines[0].y[k]), std::sqrt(1.1), 0.002);
        }
        QCOMPARE(contourLines(grid, 6.1).size(), 4U);
    }
};

COVARIA_TEST(CapabilityTest)

}  // namespace covaria::test

#include "capability_test.moc"
