#include "core/base/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "widgets/plots/graph_view.h"
#include "widgets/plots/plot_export.h"

#include <QAction>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTemporaryDir>

namespace covaria::test {

class PlotViewTest : public QObject {
    Q_OBJECT

    static Index pixelsNear(const QImage& image, const QRect& box, const QColor& colour) {
        Index count = 0;
        for (int y = box.top(); y <= box.bottom(); ++y) {
            for (int x = box.left(); x <= box.right(); ++x) {
                const QColor pixel = image.pixelColor(x, y);
                count += std::abs(pixel.red() - colour.red()) + std::abs(pixel.green() - colour.green()) +
                                     std::abs(pixel.blue() - colour.blue()) <
                                 12
                             ? 1
                             : 0;
            }
        }
        return count;
    }

    static XyPlot cloud() {
        return {"Cloud",
                {"speed"},
                {"=yield"},
                {{{}, Hue::Blue, Stroke::Points, {0, 5, 10}, {0, 1, 2}, {}, {}, {2, 17, 40}}}};
    }

private slots:
    void ticksAreRoundDistinctAndInRange() {
        Random random(1);
        for (int trial = 0; trial < 500; ++trial) {
            const bool logarithmic = trial % 2 == 0;
            const double low = std::pow(10, random.uniform(-9, 9));
            widgets::Scale scale(
                Axis{{}, logarithmic, false, {low, low * (1 + std::pow(10, random.uniform(-7, 6)))}});
            scale.pad(0);
            QStringList labels;
            for (const widgets::Scale::Tick& tick : scale.ticks(7)) {
                CHECK_NEAR(scale.toPixel(tick.value), 0.5, 0.501);
                labels << tick.label;
            }
            QVERIFY2(labels.size() >= 2 && labels.size() <= 8 && labels.removeDuplicates() == 0,
                     qPrintable(labels.join(u' ')));
        }
    }

    void theNarrowestAxisStillHasTwoTicks() {
        Random random(2);
        for (int trial = 0; trial < 500; ++trial) {
            widgets::Scale scale(Axis{{}, false, false, {random.uniform(-10, 10), random.uniform(-10, 10)}});
            scale.pad(0);
            QVERIFY(scale.ticks(2).size() >= 2);
        }
    }

    void oneGapAmongAMillionCellsIsVisible() {
        MapPlot map{.scale = MapPlot::Scale::Presence,
                    .rows = QStringList(2000, "r"),
                    .columns = QStringList(500, "c"),
                    .values = std::vector<float>(1'000'000)};
        map.values[777'777] = 0.001F;
        const widgets::Theme theme = widgets::Theme::paper();
        const auto figure = widgets::makeMapFigure(map, theme);
        const QImage image = widgets::figureImage(*figure, {400, 300}, 1);
        QVERIFY(pixelsNear(image, figure->area().toRect(), theme.tint(theme.colour(Hue::Orange), 0.55)) > 0);
    }

    void bandsAndLinesAreDrawnInTheirHues() {
        const XyPlot plot{.series = {{"a", Hue::Red, Stroke::Solid, {0, 1}, {0, 1}}},
                          .bands = {{0, 0.5, Hue::Green}}};
        const widgets::Theme theme = widgets::Theme::paper();
        const auto figure = widgets::makeXyFigure(plot, theme);
        const QImage image = widgets::figureImage(*figure, {400, 300}, 1);
        const QRect area = figure->area().toRect();
        const QColor band = theme.tint(theme.colour(Hue::Green), 0.15);
        QVERIFY(pixelsNear(image, area, theme.colour(Hue::Red)) > 100);
        CHECK_NEAR(static_cast<double>(pixelsNear(image, area, band)) / (area.width() * area.height()), 0.48,
                   0.05);
    }

    void ribbonsAreFilledUnlessTheirColoursWouldBlend() {
        const widgets::Theme theme = widgets::Theme::paper();
        for (const Hue second : {Hue::Green, Hue::Red}) {
            const XyPlot plot{.series = {{{}, Hue::Green, Stroke::Solid, {0, 1}, {0, 0}, {0, 0}, {1, 1}},
                                         {{}, second, Stroke::Solid, {0, 1}, {0, 0}, {0, 0}, {1, 1}}}};
            const auto figure = widgets::makeXyFigure(plot, theme);
            const QImage image = widgets::figureImage(*figure, {400, 300}, 1);
            const QRect area = figure->area().toRect();
            QCOMPARE(2 * pixelsNear(image, area, theme.background) > Index{area.width()} * area.height(),
                     second == Hue::Red);
            QCOMPARE(pixelsNear(image, area, theme.tint(theme.colour(Hue::Red), 0.6)) > 500,
                     second == Hue::Red);
        }
    }

    void hoverNamesTheRowAndZoomResets() {
        widgets::PlotView view;
        view.setPlot(cloud());
        view.resize(500, 350);
        view.show();
        QVERIFY(QTest::qWaitForWindowActive(&view));
        view.grab();
        const QPoint centre = view.figure().area().center().toPoint();
        QCOMPARE(view.figure().describe(centre), "Row 17\nspeed: 5\n=yield: 1");
        QTest::mousePress(&view, Qt::LeftButton, {}, centre);
        QTest::mouseMove(&view, centre + QPoint(60, 60));
        QTest::mouseRelease(&view, Qt::LeftButton, {}, centre + QPoint(60, 60));
        CHECK_NEAR(view.figure().view().left(), 0.5, 0.01);
        view.setFocus();
        QTest::keyClick(&view, Qt::Key_Home);
        QCOMPARE(view.figure().view(), QRectF(0, 0, 1, 1));
    }

    void aPlotSavesInEachFormat() {
        const QTemporaryDir folder;
        widgets::PlotView view;
        view.setPlot(cloud());
        const auto saved = [&](const QString& name) {
            view.save(folder.filePath(name));
            return readFile(folder.filePath(name));
        };
        QVERIFY(!QImage::fromData(saved("a.png")).isNull());
        QVERIFY(saved("a.pdf").startsWith("%PDF"));
        CHECK_CONTAINS(saved("a.svg"), ">speed<");
        CHECK_CONTAINS(saved("a.csv"), "speed,'=yield,Lower,Upper,Row\n,0,0,,,2\n");
        CHECK_CONTAINS(errorOf([&] { saved("a.gif"); }), "must end in");
    }

    void theFittedLineCanBeHidden() {
        const RowPlot plot{.kind = RowPlot::Kind::Scatter, .y = {{}}, .line = {0, 0, 1, 1, 3}};
        widgets::PlotView view;
        view.setPlot(plot);
        auto* choice = view.findChild<QAction*>("fittedLine");
        choice->trigger();
        view.setPlot(plot);
        QCOMPARE(std::get<RowPlot>(view.plot()).line.count, 0);
        choice->trigger();
        QCOMPARE(std::get<RowPlot>(view.plot()).line.count, 3);
    }

    void aPartOfAGraphLeadsToTheRest() {
        GraphPlot graph{"Part", {{"heat"}, {"flow", 0.9, "flow = heat"}}, {{0, 1, 1}}};
        graph.allNodes = {{"speed"}, {"load", 0.5, "load = speed"}, graph.nodes[0], graph.nodes[1]};
        graph.allEdges = {{0, 1, 1}, {2, 3, 1}};
        const widgets::GraphView view(graph);
        const auto shown = [&] {
            return mapped<QList>(std::get<GraphPlot>(view.canvas()->plot()).nodes, &GraphPlot::Node::name)
                .join(u' ');
        };
        QCOMPARE(shown(), "heat flow");
        view.findChild<QLineEdit*>("graphSearch")->setText("load");
        QCOMPARE(shown(), "speed load");
        view.findChild<QLineEdit*>("graphSearch")->clear();
        QCOMPARE(shown(), "heat flow");
        view.findChild<QCheckBox*>("graphWhole")->click();
        QCOMPARE(shown(), "speed load heat flow");
    }

    void theGraphAnswersClicksSearchesAndFilters() {
        widgets::GraphView view(GraphPlot{
            "Graph",
            {{"heat"}, {"speed"}, {"flow", 0.9, "flow = 2 × heat"}, {"load", 0.5, "load = 3 × speed"}},
            {{0, 2, 1}, {1, 3, -1}}});
        view.resize(700, 300);
        view.show();
        QVERIFY(QTest::qWaitForWindowExposed(&view));
        view.grab();
        const auto* equations = view.findChild<QLabel*>("graphEquations");
        QTest::mouseClick(view.canvas(), Qt::LeftButton, {}, view.canvas()->positionOf("flow").toPoint());
        CHECK_CONTAINS(equations->text(), "flow = 2 × heat   (R² 90%)");
        QTest::keyClick(view.canvas(), Qt::Key_Left);
        QCOMPARE(view.canvas()->selected(), "heat");
        QTest::keyClicks(view.findChild<QLineEdit*>("graphSearch"), "SPE");
        CHECK_CONTAINS(equations->text(), "load = 3 × speed");
        view.findChild<QSpinBox*>("graphFilter")->setValue(80);
        QCOMPARE(std::get<GraphPlot>(view.canvas()->plot()).nodes.size(), 2U);
    }
};

COVARIA_TEST(PlotViewTest)

}  // namespace covaria::test

#include "plot_view_test.moc"
