#include "core/base/random.h"
#include "core/document/bands.h"
#include "core/document/graph_layout.h"
#include "core/text/format.h"
#include "tests/support/test.h"

#include <set>

namespace covaria::test {

class DocumentTest : public QObject {
    Q_OBJECT

    static GraphPlot graphOf(Index free, Index redundant, const std::vector<GraphPlot::Edge>& edges) {
        GraphPlot graph{.edges = edges};
        for (Index node = 0; node < free + redundant; ++node) {
            graph.nodes.push_back({QString::number(node), 0.5, node < free ? "" : "equation"});
        }
        return graph;
    }

private slots:
    void theBackgroundChangesWhereCurvesCross() {
        XyPlot plot{.series = {{"rising", Hue::Red, Stroke::Solid, {1, 100}, {0, 4}},
                               {"level", Hue::Blue, Stroke::Solid, {1, 100}, {2, 2}}}};
        QCOMPARE(lowestCurveBands(plot).front().to, 50.5);
        plot.x.logarithmic = true;
        const std::vector<Band> bands = lowestCurveBands(plot);
        QCOMPARE(bands.size(), 2U);
        QCOMPARE(bands[0].hue, Hue::Red);
        QCOMPARE(bands[1].hue, Hue::Blue);
        QCOMPARE(bands[1].from, 10.0);
        QCOMPARE(bands[1].to, 100.0);
    }

    void aShuffledChainIsLaidOutWithoutCrossings() {
        Random random(1);
        const Indices free = random.permutation(21);
        const Indices redundant = random.permutation(20);
        std::vector<GraphPlot::Edge> edges;
        for (Index k = 0; k < 20; ++k) {
            edges.insert(edges.end(), {{free[k], 21 + redundant[k]}, {free[k + 1], 21 + redundant[k]}});
        }
        QCOMPARE(countCrossings(edges, layOutGraph(graphOf(21, 20, edges)).rows), 0);
        QCOMPARE(countCrossings({{0, 3}, {1, 2}, {1, 3}}, {0, 1, 0, 1}), 1);
    }

    void componentsSitApart() {
        const GraphLayout layout = layOutGraph(graphOf(3, 2, {{0, 3}, {1, 4}, {2, 4}}));
        QCOMPARE(layout.components.size(), 2U);
        QVERIFY(layout.rows[0] > std::max(layout.rows[1], layout.rows[2]) + 1);
    }

    void aSplitGraphKeepsEveryEdge() {
        Random random(2);
        std::vector<GraphPlot::Edge> edges;
        for (Index k = 0; k < 80; ++k) {
            edges.insert(edges.end(), {{random.below(60), 120 + k}, {60 + random.below(60), 120 + k}});
        }
        const GraphPlot graph = subgraph(graphOf(120, 80, edges), firstIndices(200));
        std::size_t kept = 0;
        for (const GraphPlot& part : splitGraph(graph, 30)) {
            QVERIFY(layOutGraph(part).height <= 30);
            kept += part.edges.size();
        }
        QCOMPARE(kept, edges.size());
    }

    void aShareNeverRoundsToNoneOrAll() {
        QCOMPARE(formatPercent(0.123), "12%");
        QCOMPARE(formatPercent(0.0004), "0.04%");
        QCOMPARE(formatPercent(0.999), "99.9%");
        QCOMPARE(formatPercent(1), "100%");
    }
};

COVARIA_TEST(DocumentTest)

}  // namespace covaria::test

#include "document_test.moc"
