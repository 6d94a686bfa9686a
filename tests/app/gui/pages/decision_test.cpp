#include "app/gui/pages/data/data_page.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "widgets/plots/plot_view.h"
#include "widgets/tables/table_view.h"

#include <QClipboard>
#include <QContextMenuEvent>
#include <QDialog>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QSlider>
#include <QToolTip>

namespace covaria::test {

class DecisionTest : public QObject {
    Q_OBJECT

    static void type(QLineEdit* field, const QString& text) {
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    static void analyseSteel(WindowDriver& driver) {
        driver.openExample("steel");
        driver.clickTool("analyse");
        require(driver.waitUntilIdle(), "the work must end");
    }

private slots:
    void init() { QSettings().clear(); }

    void everyEditCanBeUndoneAndRedone() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("a.csv"), "a,y\n4,1\n1,2\n9,3\n16,4\n"));
        const gui::Workspace& workspace = driver.window().workspace();
        const QString original = cellsOf(workspace.table());
        auto* view = driver.find<widgets::TableView>("dataTable");
        const auto choose = [&](int row) { view->setCurrentIndex(view->model()->index(row, 0)); };
        choose(0);
        driver.trigger("sortDown");
        QCOMPARE(view->model()->headerData(0, Qt::Vertical), "5");
        choose(0);
        driver.trigger("excludeRows");
        choose(1);
        driver.trigger("correctCell");
        type(view->findChild<QLineEdit*>(), "25");
        AWAIT_EQUAL(workspace.table().columns[0].values, std::vector({4.0, 1.0, 25.0}));
        choose(0);
        driver.window().findChild<QAction*>("transform")->menu<QMenu*>()->actions().at(2)->trigger();
        choose(0);
        driver.trigger("filter");
        type(driver.find<QDialog>()->findChild<QLineEdit*>(), "2");
        QCOMPARE(workspace.table().columns.at(2).values, std::vector({2.0, 5.0}));
        QCOMPARE(workspace.table().sourceRows, std::vector<std::int32_t>({2, 4}));

        const QString edited = cellsOf(workspace.table());
        for (const auto& [action, cells] : {std::pair("undo", original), {"redo", edited}}) {
            for (int step = 0; step < 5; ++step) {
                driver.trigger(action);
            }
            QCOMPARE(cellsOf(workspace.table()), cells);
        }
    }

    void aPointOfAPlotExcludesItsRow() {
        WindowDriver driver;
        analyseSteel(driver);
        const gui::AnalysisPage* findings = driver.window().navigator().currentAnalysis();
        QCoreApplication::processEvents();
        const QList<widgets::PlotView*> views = driver.findAll<widgets::PlotView>();
        const auto found =
            std::ranges::find(views, "Residuals in row order",
                              [](const widgets::PlotView* one) { return titleOf(one->plot()); });
        QVERIFY(found != views.end());
        widgets::PlotView* view = *found;
        view->grab();
        QPoint point(view->width() / 2, 0);
        while (point.y() < view->height() && !view->figure().rowAt(point)) {
            ++point.ry();
        }
        const std::int32_t row = view->figure().rowAt(point).value_or(0);
        QContextMenuEvent event(QContextMenuEvent::Mouse, point, view->mapToGlobal(point));
        QCoreApplication::sendEvent(view, &event);
        driver.find<QMenu>()->actions().first()->trigger();
        QVERIFY(driver.window().workspace().working().edits.excludedRows == std::set{row});
        QCOMPARE(findings->state(), gui::AnalysisPage::State::OutOfDate);
        driver.trigger("undo");
        QCOMPARE(findings->state(), gui::AnalysisPage::State::Current);
    }

    void whatIfMovesLinkedColumnsAndReachesATarget() {
        WindowDriver driver;
        analyseSteel(driver);
        driver.goTo("What-if");
        QTest::keyClick(driver.find<QSlider>("Descaler pressure"), Qt::Key_End);
        AWAIT(driver.visibleText().contains("These linked columns change as a result: “Descaler flow”"));
        driver.click("link");
        QTest::keyClick(driver.find<QSlider>("Descaler pressure"), Qt::Key_Home);
        AWAIT(driver.visibleText().contains("breaks the usual relation (sub-regression) of “Descaler flow”"));
        driver.click("link");
        driver.click("resetScenario");
        type(driver.find<QLineEdit>("target"), "5");
        AWAIT(driver.visibleText().contains("The smallest change that reaches the target"));
        CHECK_CONTAINS(driver.visibleText(), "would be 5 per km");
    }

    void aModelPredictsAndCopiesAsAFormula() {
        WindowDriver driver;
        analyseSteel(driver);
        driver.click("copyFormula");
        QVERIFY(QGuiApplication::clipboard()->text().startsWith(u'='));
        CHECK_CONTAINS(QToolTip::text(), "Paste the formula into row");
        driver.goTo("Predict");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "was predicted for 1,200 rows");
        driver.click("output-out");
        driver.answerFileDialog(driver.path("out.csv"));
        QVERIFY(driver.waitUntilIdle());
        QVERIFY(readFile(driver.path("out.csv"))
                    .startsWith("prediction,lower,upper,extrapolation,suspect_sensor\n"));
    }

    void editsNeverLandOnTheRowsOfANewerFile() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("a.csv"), "a,y\n4,1\n1,2\n9,3\n"));
        gui::Workspace& workspace = driver.window().workspace();
        workspace.excludeRows({2}, true);
        writeFile(driver.path("a.csv"), "a,y\n7,1\n8,2\n9,3\n");
        emit driver.window().navigator().dataPage()->rereadRequested({});
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(workspace.table().rowCount(), 3);
        CHECK_CONTAINS(driver.visibleText(), "These are other rows");
    }

    void theTransformOfAnIgnoredColumnIsIgnored() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("a.csv"), "a,y\n4,1\n1,2\n9,3\n"));
        gui::Workspace& workspace = driver.window().workspace();
        workspace.setUsed({0}, false);
        workspace.addColumn({.name = "log(a)", .derivation = Derivation{"a"}});
        QVERIFY(!workspace.isUsed(2));
    }
};

COVARIA_TEST(DecisionTest)

}  // namespace covaria::test

#include "decision_test.moc"
