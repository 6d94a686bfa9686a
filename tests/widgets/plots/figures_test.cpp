#include "core/base/random.h"
#include "tests/support/test.h"
#include "widgets/plots/figures/figure.h"

#include <QImage>
#include <QPaintEngine>

#include <algorithm>
#include <map>

namespace covaria::test {
namespace {

/// Notes where the ink of each text falls, whatever the figure believes.
class LabelRecorder : public QPaintEngine {
public:
    LabelRecorder() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*box*/, const QPixmap& /*pixmap*/, const QRectF& /*part*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}

    void drawTextItem(const QPointF& at, const QTextItem& item) override {
        const QRectF ink = QFontMetricsF(item.font()).tightBoundingRect(item.text());
        labels.push_back({painter()->worldTransform().mapRect(ink.translated(at)), item.text()});
    }

    std::vector<widgets::Furniture::Words> labels;
};

class LabelSheet : public QImage {
public:
    LabelSheet(QSize size, LabelRecorder& recorder) : QImage(size, Format_RGB32), recorder_(&recorder) {}
    QPaintEngine* paintEngine() const override { return recorder_; }

private:
    LabelRecorder* recorder_;
};

}  // namespace

class FiguresTest : public QObject {
    Q_OBJECT

    static std::vector<double> drawn(int count, double low, double high, Random& random) {
        std::vector<double> values(count);
        std::ranges::generate(values, [&] { return random.uniform(low, high); });
        return values;
    }

    static XyPlot lines(const QStringList& names, Random& random) {
        XyPlot plot{names[0], {names[1]}, {names[2]}};
        for (int k = 0; k < 4; ++k) {
            plot.series.push_back(
                {names[k], groupHue(k), groupStroke(k), {0, 5e5, 1e6}, drawn(3, -2e4, 2e4, random)});
        }
        plot.bands = {{1e5, 3e5, Hue::Green, names[4]}, {3e5, 3.2e5, Hue::Red, names[5]}};
        plot.guides = {{1e6, "chosen"}};
        return plot;
    }

    static Plot bars(const QStringList& names, Random& random) {
        BarPlot plot{names[0], {names[1]}, {{names[2]}, {names[3], Hue::Red, BarPlot::Mark::Ring}}};
        for (int k = 0; k < 12; ++k) {
            const double value = random.uniform(-1e4, 1e4);
            plot.bars.push_back({names[k], value, k % 2, "a note", value - 500, value + 500});
        }
        return plot;
    }

    static Plot map(const QStringList& names, Random& random) {
        const std::vector<double> values =
            drawn(static_cast<int>(names.size() * names.size()), -1, 1, random);
        return MapPlot{names[0],
                       names[1],
                       names[2],
                       names[3],
                       MapPlot::Scale::Correlation,
                       names,
                       names,
                       {values.begin(), values.end()}};
    }

    static Plot graph(const QStringList& names, Random& random) {
        GraphPlot plot{names[0]};
        for (int k = 0; k < 12; ++k) {
            plot.nodes.push_back(k < 7 ? GraphPlot::Node{names[k]}
                                       : GraphPlot::Node{names[k], 0.9, "an equation"});
        }
        for (Index k = 0; k < 7; ++k) {
            plot.edges.push_back({k, 7 + k % 5, random.uniform(-1, 1)});
        }
        return plot;
    }

    static Plot tree(const QStringList& names, Random& random) {
        TreePlot plot{names[0], names[1], {{.valueText = "0.5", .rows = 10'000}}};
        for (Index k = 1; k < 15; ++k) {
            plot.nodes.push_back({(k - 1) / 2, names[(k - 1) / 2], k % 2 == 0 ? "> 12.5" : "≤ 12.5",
                                  random.uniform(), "0.25", 1250});
        }
        return plot;
    }

    static RowPlot rows(RowPlot::Kind kind, const QStringList& names, Random& random) {
        RowPlot plot{names[0], kind, {{.label = names[1], .time = Axis::Time::Dates}}};
        for (int row = 0; row < 200; ++row) {
            plot.x.values.push_back(1.7e9 + 3600.0 * row);
            plot.sourceRows.push_back(row + 2);
        }
        for (int k = 0; k < (kind == RowPlot::Kind::Trends ? 3 : 1); ++k) {
            plot.y.push_back({{names[2 + k]}, drawn(200, -5e4, 5e4, random)});
        }
        if (kind == RowPlot::Kind::Trends) {
            plot.guides = {{plot.x.values[100], "1"}};
        } else {
            plot.shadeTitle = names[3];
            plot.shadeNames = names.mid(4, 4);
            plot.shades.assign(200, 1);
        }
        return plot;
    }

    /// Two that nearly coincide, and one at the edge.
    template <typename Kind>
    static Kind withGuides(Kind plot, double low, double high, const QStringList& names) {
        plot.guides = {{std::lerp(low, high, 0.5), names[10]},
                       {std::lerp(low, high, 0.51), names[11]},
                       {high, names[12]}};
        return plot;
    }

    static std::map<QString, Plot> everyKind(const QString& stem) {
        QStringList names;
        for (int k = 0; k < 40; ++k) {
            names << stem + QString::number(k);
        }
        Random random(1);
        const RowPlot trends = rows(RowPlot::Kind::Trends, names, random);
        return {{"lines", lines(names, random)},
                {"lines with guides", withGuides(lines(names, random), 0, 1e6, names)},
                {"bars", bars(names, random)},
                {"map", map(names, random)},
                {"graph", graph(names, random)},
                {"tree", tree(names, random)},
                {"trends", trends},
                {"trends with guides",
                 withGuides(trends, trends.x.values.front(), trends.x.values.back(), names)},
                {"scatter", rows(RowPlot::Kind::Scatter, names, random)}};
    }

    struct Painting {
        QRectF picture;
        std::vector<widgets::Furniture::Words> labels;
    };

    static Painting painted(const Plot& plot, int width) {
        const auto figure = widgets::makeFigure(plot, widgets::Theme::paper());
        const QSize size(width, static_cast<int>(std::ceil(figure->heightFor(width))));
        LabelRecorder recorder;
        LabelSheet sheet(size, recorder);
        QPainter painter(&sheet);
        figure->paint(painter, size);
        return {{QPointF(), size}, recorder.labels};
    }

    static QString textOf(const Painting& painting) {
        return mapped<QList>(painting.labels, &widgets::Furniture::Words::text).join(u'|');
    }

    static QString misplacedIn(const Painting& painting) {
        QStringList faults;
        for (auto label = painting.labels.begin(); label != painting.labels.end(); ++label) {
            if (!painting.picture.adjusted(-1, -1, 1, 1).contains(label->box)) {
                faults << label->text + " leaves the picture";
            }
            for (auto other = painting.labels.begin(); other != label; ++other) {
                if (label->box.adjusted(0.5, 0.5, -0.5, -0.5).intersects(other->box)) {
                    faults << label->text + " covers " + other->text;
                }
            }
        }
        return faults.join("; ");
    }

private slots:
    void labelsNeitherOverlapNorLeaveThePicture_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("stem");
        QTest::addColumn<int>("width");
        for (const auto& [kind, plot] : everyKind({})) {
            for (const QString& stem :
                 {QString("Heat "), QString("Temperature of the second furnace's roof, zone ")}) {
                for (const int width : {320, 560, 1100}) {
                    QTest::addRow("%s, %d letters, %d wide", qPrintable(kind), static_cast<int>(stem.size()),
                                  width)
                        << kind << stem << width;
                }
            }
        }
    }

    void labelsNeitherOverlapNorLeaveThePicture() {
        QFETCH(QString, kind);
        QFETCH(QString, stem);
        QFETCH(int, width);
        const Painting painting = painted(everyKind(stem).at(kind), width);
        QCOMPARE_GE(std::ssize(painting.labels), 6);
        QCOMPARE(misplacedIn(painting), "");
    }

    void markupIsPaintedAsItIsWritten() {
        for (const auto& [kind, plot] : everyKind("<b>&amp;")) {
            const std::vector<widgets::Furniture::Words> labels = painted(plot, 1100).labels;
            QVERIFY2(std::ranges::count(labels, "<b>&amp;2", &widgets::Furniture::Words::text) > 0,
                     qPrintable(kind));
        }
    }

    void numbersOnAnAxisAreNeverShortened() {
        for (const auto& [low, high] : {std::pair{-4e8, 4e8}, {1e-9, 5e-9}, {123'456'789, 123'456'789.5}}) {
            for (const RowPlot::Kind kind : {RowPlot::Kind::Trends, RowPlot::Kind::Scatter}) {
                const Painting painting =
                    painted(RowPlot{"T", kind, {.values = {1, 2}}, {{.values = {low, high}}}, {2, 3}}, 320);
                const QString all = textOf(painting);
                QVERIFY2(!all.contains(u'…'), qPrintable(all));
                CHECK_CONTAINS(all, low > 1 ? "123,456,789" : "×10");
                QCOMPARE(misplacedIn(painting), "");
            }
        }
    }

    void aScatterPlotNamesAllThatItDraws() {
        RowPlot plot{"T",
                     RowPlot::Kind::Scatter,
                     {{.levels = {"a", "b"}}, {0, 1, 1}},
                     {{{}, {1, 2, 3}, {2.5}}},
                     {2, 3, 4}};
        plot.shadeTitle = "Crew";
        plot.shadeNames = {"A"};
        plot.shades = {0, 1 + RowPlot::Rare, 1 + RowPlot::Missing};
        plot.boxes = {{1, 1, 1, 1, 1, 1}, {2, 2, 2.5, 3, 3, 2}};
        plot.line = {0.5, 2, 1.5, 0.866, 3};
        const Painting painting = painted(plot, 560);
        CHECK_CONTAINS(textOf(painting), "Crew: A|Other levels|Missing value|Fitted line: slope 1.5, "
                                         "correlation r = 0.87, n = 3|Limits");
        CHECK_CONTAINS(textOf(painting), "n = 1|n = 2");
        QCOMPARE(misplacedIn(painting), "");
    }

    void aPlotOfGapsStillHasItsTitle() {
        const std::vector<double> gaps(3, missingValue);
        const RowPlot::Track order{.values = {1, 2, 3}};
        const std::vector<Plot> plots{
            XyPlot{.title = "Gaps", .series = {{.x = gaps, .y = gaps}}},
            BarPlot{.title = "Gaps", .bars = {{"a", missingValue}}},
            MapPlot{.title = "Gaps",
                    .rows = {"a"},
                    .columns = {"b"},
                    .values = {static_cast<float>(missingValue)}},
            RowPlot{"Gaps", RowPlot::Kind::Trends, order, {{.values = gaps}}, {2, 3, 4}},
            RowPlot{"Gaps", RowPlot::Kind::Scatter, order, {{.values = gaps}}, {2, 3, 4}}};
        for (const Plot& plot : plots) {
            const Painting painting = painted(plot, 500);
            QCOMPARE(std::ranges::count(painting.labels, "Gaps", &widgets::Furniture::Words::text), 1);
            QCOMPARE(misplacedIn(painting), "");
        }
    }
};

COVARIA_TEST(FiguresTest)

}  // namespace covaria::test

#include "figures_test.moc"
