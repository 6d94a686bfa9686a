#include "core/document/graph_layout.h"
#include "core/document/row_plot.h"
#include "core/methods/clere/trace_views.h"
#include "core/project/document_json.h"
#include "core/simulation/generators.h"
#include "core/views/row_plots.h"
#include "core/views/sub_regressions.h"
#include "tests/support/test.h"

#include <QJsonValue>

namespace covaria::test {

class PlotViewsTest : public QObject {
    Q_OBJECT

    static Column numbers(std::vector<double> values) {
        return {.name = "a", .kind = ColumnKind::Numeric, .values = std::move(values)};
    }

    static RowPlot scatter(const Column& x, const Column& y, const RowPlot::Track* colour = nullptr) {
        Table table;
        table.columns = {x, y};
        table.sourceRows.resize(x.values.size());
        const rows::Timeline timeline = rows::rowsInFileOrder(table);
        return views::scatterPlot(views::TimeAxis(table, timeline, timeline.order), x, y, colour);
    }

    template <typename Kind>
    static Kind storedAndRead(const Kind& plot) {
        Document document;
        document.addPlots(plot);
        const Document read = project::readDocument(project::documentJson(document));
        return std::get<Kind>(std::get<PlotRow>(read.blocks[0]).plots[0]);
    }

    /// Each free column "f<k>" explains "r<k>", the better the larger k is.
    static GraphPlot pairs(Index count) {
        GraphPlot graph{"Graph"};
        for (Index k = 0; k < count; ++k) {
            graph.nodes.push_back({"f" + QString::number(k)});
            graph.nodes.push_back({"r" + QString::number(k),
                                   static_cast<double>(k) / static_cast<double>(count), "an equation"});
            graph.edges.push_back({2 * k, 2 * k + 1, 1});
        }
        return graph;
    }

    /// 100 iterations, of which 50 are burn-in. One column changes group at each of `moves`.
    static clere::ClereModel traced(const Indices& moves, clere::StartScores scores) {
        clere::ClereModel model{
            .trace = {2, 50}, .starts = std::ssize(scores.logLikelihoods), .scores = std::move(scores)};
        double share = 0.5;
        for (Index iteration = 1; iteration <= 100; ++iteration) {
            share += 0.1 * static_cast<double>(std::ranges::count(moves, iteration));
            model.trace.append({0, Vector{{0.0, share}}, Vector{{share, 1 - share}}, 1, 0});
        }
        return model;
    }

    static QString verdictOn(const clere::ClereModel& model) {
        return methods::traceViews(model, {}).texts(Paragraph::Tone::Plain).join(u' ');
    }

private slots:
    /// The third set of Anscombe (1973): y = 3 + 0.5 x and r = 0.816, and a straight line but for one row.
    void theFittedLineIsAnscombes() {
        for (const double origin : {0.0, 1e9}) {
            const auto x = mapped(std::vector{10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5, 20},
                                  [&](int value) { return origin + value; });
            RowPlot plot = scatter(numbers(x), numbers({7.46, 6.77, 12.74, 7.11, 7.81, 8.84, 6.08, 5.39, 8.15,
                                                        6.42, 5.73, missingValue}));
            QCOMPARE(plot.line.count, 11);
            CHECK_NEAR(plot.line.slope, 0.5, 5e-4);
            CHECK_NEAR(plot.line.meanY - plot.line.slope * (plot.line.meanX - origin), 3, 5e-3);
            CHECK_NEAR(plot.line.correlation, 0.816, 5e-4);
            plot.excluded.assign(x.size(), 0);
            plot.excluded[2] = 1;
            views::summarizeScatter(plot);
            CHECK_NEAR(plot.line.correlation, 1, 1e-5);
            QCOMPARE(storedAndRead(plot).line.slope, plot.line.slope);
        }
        QCOMPARE(scatter(numbers({1, 2, 3}), numbers({0.1, 0.1, 0.1})).line.count, 0);
    }

    void aBoxCountsAllItsRowsAndEveryShadeIsKnown() {
        Column lots{.name = "lot", .kind = ColumnKind::Text};
        std::vector<double> values;
        for (int level = 0; level < 12; ++level) {
            lots.levels << "L" + QString::number(level);
            lots.values.insert(lots.values.end(), 100 * level + 5, level);
        }
        lots.values.push_back(missingValue);
        values.assign(lots.values.size(), 1);
        values[0] = 1000;  // Beyond the whisker, and still counted.
        const RowPlot::Track colour = views::trackOf(lots, firstIndices(std::ssize(values)));
        const RowPlot plot = scatter(lots, numbers(values), &colour);
        QCOMPARE(plot.line.count, 0);
        QCOMPARE(plot.boxes[0].count, 5);
        QCOMPARE(storedAndRead(thinned(plot)).boxes[11].count, 1105);
        QCOMPARE(plot.shadeNames.join(u' '), "L5 L6 L7 L8 L9 L10 L11");
        QCOMPARE(plot.shades.front(), 7 + RowPlot::Rare);
        QCOMPARE(plot.shades.back(), 7 + RowPlot::Missing);
    }

    void aLargeGraphOpensOnItsDriversAndItsStrongestLinks() {
        QVERIFY(views::readableGraph(pairs(10), {"f3"}).allNodes.empty());
        const GraphPlot part = storedAndRead(views::readableGraph(pairs(100), {"f3", "r7", "absent"}));
        QCOMPARE(part.allEdges.size(), 100U);
        QVERIFY(layOutGraph(part).height <= 23);
        for (const auto& [name, count] : {std::pair{"r3", 1}, {"f7", 1}, {"r99", 1}, {"r50", 0}}) {
            QCOMPARE(std::ranges::count(part.nodes, name, &GraphPlot::Node::name), count);
        }
        CHECK_CONTAINS(part.title, QString::number(part.edges.size()) + " of the 100");
    }

    void theTracesSayWhetherTheChainMixesAndTheStartsAgree() {
        const QString stuck = verdictOn(traced({7, 20}, {{-10, -13, -40}}));
        CHECK_CONTAINS(stuck, "only one of the 3");
        CHECK_CONTAINS(stuck, "No group changed size after iteration 20");
        const QString mixing = verdictOn(traced({50, 51, 90}, {{-10, -13, -40}, 4}));
        CHECK_CONTAINS(mixing, "agree in part: 2 of the 3");
        CHECK_CONTAINS(mixing, "in 2 of the 50 iterations");
    }

    void everyStartIsScoredAndClearGroupsAreFoundAgain() {
        Random random(1);
        const Matrix x = simulation::normalMatrix(200, 6, random);
        const Vector y = simulation::noisyResponse(x, Vector{{3.0, 3.0, 3.0, 0.0, 0.0, 0.0}}, 1, random);
        for (const std::optional<Index> iterations : {std::optional<Index>(), std::optional<Index>(100)}) {
            const clere::ClereModel model =
                clere::fitClere(x, y,
                                {.minGroups = 2, .maxGroups = 2, .starts = 12, .iterations = iterations},
                                RunContext())
                    .best();
            QCOMPARE(model.scores.logLikelihoods.size(), 12U);
            // With one partition, the chain's own score is the likelihood that the posterior draws give.
            CHECK_NEAR(model.scores.logLikelihoods[0], model.logLikelihood, 0.5);
            CHECK_NEAR(model.scores.logLikelihoods[3], model.logLikelihood, 2);
        }
    }
};

COVARIA_TEST(PlotViewsTest)

}  // namespace covaria::test

#include "plot_views_test.moc"
