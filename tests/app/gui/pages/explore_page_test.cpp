#include "app/gui/window/project_keeper.h"
#include "core/io/csv_writer.h"
#include "core/project/project_file.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/changed_plant.h"
#include "tests/support/test.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"
#include "widgets/plots/plot_export.h"
#include "widgets/plots/plot_view.h"
#include "widgets/style/labels.h"
#include "widgets/tables/data_view.h"

#include <QJsonArray>
#include <QPushButton>
#include <QSettings>

namespace covaria::test {

class ExplorePageTest : public QObject {
    Q_OBJECT

    static void explore(WindowDriver& driver, const QVariantMap& settings) {
        io::writeCsv(changedPlant(1, stepOf(0, 3)), driver.path("plant.csv"));
        driver.open(driver.path("plant.csv"));
        driver.chooseResponse("Defects");
        driver.goTo("Explore");
        for (const auto& [key, value] : settings.asKeyValueRange()) {
            driver.find<widgets::OptionsForm>()->setValue(key, value);
        }
        QVERIFY(driver.waitUntilIdle());
    }

    static const RowPlot& plotOf(WindowDriver& driver, const char* name) {
        return std::get<RowPlot>(driver.find<widgets::PlotView>(name)->plot());
    }

    static Index selectedPixels(widgets::PlotView& view) {
        const QImage image = view.grab().toImage();
        const QRgb lit = widgets::Theme::of(view.palette(), view.font()).colour(Hue::Orange).rgb();
        Index count = 0;
        for (int k = 0; k < image.width() * image.height(); ++k) {
            count += image.pixel(k % image.width(), k / image.width()) == lit ? 1 : 0;
        }
        return count;
    }

private slots:
    void init() { QSettings().clear(); }

    void aSelectionLightsUpEverywhereAndCanBeExcludedAndIncluded() {
        WindowDriver driver;
        explore(driver, {});
        const gui::Workspace& workspace = driver.window().workspace();
        QCOMPARE(selectedPixels(*driver.find<widgets::PlotView>("scatterPlot")), 0);
        driver.drag("trendPlot", {0.25, 0.4, 0.25, 0.1});
        const std::vector<std::int32_t> rows = workspace.selection()->rows();
        CHECK_NEAR(rows.front(), 400, 15);
        CHECK_NEAR(rows.back(), 800, 15);
        QVERIFY(selectedPixels(*driver.find<widgets::PlotView>("scatterPlot")) > 100);
        driver.goTo("Data");
        const QAbstractItemModel* model = driver.find<widgets::DataView>("dataTable")->model();
        QVERIFY(model->index(600, 2).data(Qt::BackgroundRole) !=
                model->index(900, 2).data(Qt::BackgroundRole));
        driver.goTo("Explore");
        for (const Index excluded : {std::ssize(rows), Index{0}}) {
            driver.drag("trendPlot", {0.25, 0.4, 0.25, 0.1});
            driver.click("excludeSelection");
            QVERIFY(driver.waitUntilIdle());
            QCOMPARE(workspace.table().rowCount(), 1600 - excluded);
            QCOMPARE(std::ranges::count(plotOf(driver, "trendPlot").excluded, 1), excluded);
        }
    }

    void aPeriodBecomesTheReferenceAndANameInTheResultOpensItsPlots() {
        WindowDriver driver;
        explore(driver, {{"trends", QStringList("Speed")}, {"x", "Speed"}});
        driver.drag("trendPlot", {0.01, 0.4, 0.5, 0.1});
        driver.click("takeAsReference");
        QVERIFY(driver.waitUntilIdle());
        const QJsonObject& json = driver.window().navigator().currentAnalysis()->result()->json;
        CHECK_NEAR(json["reference"]["rows"].toDouble(), 808, 15);
        QCOMPARE(json["changes"][0]["origins"][0]["column"], "Feed");
        auto* view = driver.find<widgets::DocumentView>();
        auto* finding = view->findChild<widgets::ParagraphLabel*>();
        QPoint point(0, finding->fontMetrics().height() / 2);
        for (; point.x() < finding->width() && view->links().nameAt(*finding, point).isEmpty();
             point.rx() += 5) {
        }
        QTest::mouseClick(finding, Qt::LeftButton, {}, point);
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(plotOf(driver, "scatterPlot").title, "Defects against Feed");
        QCOMPARE(std::ssize(plotOf(driver, "trendPlot").y), 3);
    }

    void askingFindsWhatSetsRowsApartButNotTheColumnsTheyWerePickedBy() {
        WindowDriver driver;
        explore(driver, {{"x", "Speed"}, {"y", "Defects"}});
        driver.drag("scatterPlot", {0, 0, 1, 0.3});
        QVERIFY(!driver.find<QPushButton>("takeAsReference")->isEnabled());
        driver.click("askAboutSelection");
        AWAIT(driver.window().navigator().currentAnalysis() != nullptr);
        QVERIFY(driver.waitUntilIdle());
        const QJsonObject& json = driver.window().navigator().currentAnalysis()->result()->json;
        QCOMPARE(json["response"], "Selected");
        QCOMPARE(json["drivers"][0]["column"], "Feed");
        project::saveProject(driver.window().keeper().project(), driver.path("asked.covaria"), RunContext());
        const project::Project saved = project::loadProject(driver.path("asked.covaria"), RunContext());
        QCOMPARE(saved.edits.additions.at(0).lineage.roots, (QStringList{"Speed", "Defects"}));
        driver.chooseResponse("Defects");
        QVERIFY(!driver.window().workspace().isUsed(driver.window().workspace().table().indexOf("Selected")));
    }

    void aKeptPlotHasItsZoomAndComesBackWithTheProject() {
        WindowDriver driver;
        explore(driver, {{"trends", QStringList{"Feed", "Flow"}}, {"limits", QStringList("Feed = 48..52")}});
        driver.drag("trendPlot", {0.5, 0.4, 0.25, 0.1}, Qt::ControlModifier);
        driver.drag("trendPlot", {0.25, 0.4, 0.5, 0.1}, Qt::ShiftModifier);
        CHECK_NEAR(driver.find<widgets::PlotView>("trendPlot")->figure().view().left(), 0.375, 0.01);
        driver.click("keepTrends");
        QVERIFY(driver.waitUntilIdle());
        CHECK_NEAR(driver.goTo("Plot 1")->result()->json["rows"].toDouble(), 404, 10);
        project::saveProject(driver.window().keeper().project(), driver.path("kept.covaria"), RunContext());

        WindowDriver other;
        other.open(driver.path("kept.covaria"));
        QCOMPARE(other.goTo("Plot 1")->state(), gui::AnalysisPage::State::Current);
        other.goTo("Explore");
        QVERIFY(other.waitUntilIdle());
        QCOMPARE(plotOf(other, "trendPlot").y.at(0).limits, (std::vector<double>{48, 52}));
    }

    void oneSpikeInAMillionRowsIsDrawn() {
        constexpr int rows = 1'000'000;
        RowPlot plot{.x = {.values = std::vector<double>(rows)},
                     .y = {{.values = std::vector<double>(rows)}},
                     .sourceRows = std::vector<std::int32_t>(rows)};
        std::iota(plot.x.values.begin(), plot.x.values.end(), 0);
        plot.y[0].values[rows / 4] = 1;
        const Plot shown = std::move(plot);
        const std::unique_ptr<widgets::Figure> figure = widgets::makeFigure(shown, widgets::Theme::paper());
        const QImage image = widgets::figureImage(*figure, {800, 300}, 1);
        const QRect area = figure->area().toRect();
        Indices blue;
        for (int x = area.left(); x < area.right(); ++x) {
            if (const QRgb pixel = image.pixel(x, area.center().y()); qBlue(pixel) > qRed(pixel) + 30) {
                blue.push_back(x);
            }
        }
        QVERIFY(!blue.empty() && blue.size() <= 2);
        CHECK_NEAR(static_cast<double>(blue[0]), area.left() + area.width() / 4.0, 4);
    }
};

COVARIA_TEST(ExplorePageTest)

}  // namespace covaria::test

#include "explore_page_test.moc"
