#include "core/project/project_file.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "widgets/document_view.h"
#include "widgets/plots/plot_view.h"
#include "widgets/tables/table_view.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QSettings>
#include <QSpinBox>
#include <QTabBar>
#include <QTableWidget>

namespace covaria::test {

class MainJobTest : public QObject {
    Q_OBJECT

    static bool isOnFirstScreen(WindowDriver& driver, const QString& page, const QString& title) {
        driver.goTo(page);
        QTest::qWait(50);
        return std::ranges::any_of(driver.findAll<widgets::PlotView>(), [&](const widgets::PlotView* view) {
            return titleOf(view->plot()).endsWith(title) &&
                   view->visibleRegion().boundingRect() == view->rect();
        });
    }

private slots:
    void init() { QSettings().clear(); }

    void onePressFillsThePagesAndTheReport() {
        WindowDriver driver;
        driver.window().resize(1366, 705);
        driver.openExample("steel");
        driver.clickTool("analyse");
        driver.clickTool("export");
        CHECK_CONTAINS(driver.visibleText(), "The report will open as soon as");
        AWAIT(!driver.findAll<QListWidget>("reportPages").isEmpty() &&
              driver.find<QListWidget>("reportPages")->count() > 0);
        QVERIFY(driver.find<QListWidget>("reportPages")->count() <= 4);
        driver.find<QComboBox>("reportLength")->setCurrentIndex(1);
        driver.click("writeReport");
        driver.answerFileDialog(driver.path("report.html"));
        AWAIT(driver.findAll<QDialog>().isEmpty());
        const QString report = readFile(driver.path("report.html"));
        const QString opening = report.section("</section>", 0, 0);
        for (const char* part :
             {"mainly rises with", "<svg", "How sure is that?", "What should change?", "What comes next?"}) {
            CHECK_CONTAINS(opening, part);
        }
        for (const char* plot : {"Mean effect of each group", "Lasso: error", "Which columns explain which",
                                 "Where the gaps are"}) {
            CHECK_CONTAINS(report, QString("aria-label=\"") + plot);
        }
        QCOMPARE(report.count("<p class=\"note\">434 missing values"), 1);

        QCOMPARE(driver.window().navigator().currentAnalysis()->name(), "Findings");
        QVERIFY(driver.find<widgets::DocumentView>()->width() > 1100);
        auto* sections = driver.find<QTabBar>("sections");
        QTest::mouseClick(sections, Qt::LeftButton, {}, sections->tabRect(2).center());
        QCOMPARE(driver.find<widgets::DocumentView>()->verticalScrollBar()->value(),
                 driver.find<widgets::DocumentView>()->headingPlaces()[1]);
        QVERIFY(isOnFirstScreen(driver, "CLERE 1", "Intercept") &&
                isOnFirstScreen(driver, "CLERE 1", "Variances"));
        QVERIFY(isOnFirstScreen(driver, "Compare", ": error") &&
                isOnFirstScreen(driver, "CorReg 1", ": error"));
        CHECK_CONTAINS(driver.visibleText(), "Findings on");
    }

    void marksAndScenariosOutlastSaving() {
        WindowDriver driver;
        driver.openExample("steel");
        auto* columns = driver.find<QListWidget>("columns");
        QListWidgetItem* pressure = columns->findItems("Descaler pressure", Qt::MatchExactly).first();
        columns->setCurrentItem(pressure);
        driver.find<QWidget>("markColumns")->findChild<QAction*>("mark-setting")->trigger();
        QCOMPARE(pressure->text(), "Descaler pressure (setting)");
        driver.goTo("Findings");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        driver.goTo("What-if");
        QVERIFY(driver.waitUntilIdle());
        driver.find<QSpinBox>("row")->setValue(30);
        QTest::keyClicks(driver.find<QLineEdit>("upper-limit"), "8");
        driver.find<QComboBox>("goal")->setCurrentIndex(1);
        driver.click("suggest");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(),
                       "the lowest prediction comes from moving “Descaler pressure” from");
        CHECK_CONTAINS(driver.visibleText(),
                       "With every column held constant, the expected share out of specification");
        driver.click("keepScenario");
        driver.find<QListWidget>("scenarios")->item(0)->setText("High pressure");
        QCoreApplication::processEvents();
        driver.click("resetScenario");
        QVERIFY(driver.waitUntilIdle());
        QVERIFY(!driver.visibleText().contains("the lowest prediction"));
        driver.clickTool("save");
        driver.answerFileDialog(driver.path("a.covaria"));
        QVERIFY(driver.waitUntilIdle());

        const project::Project project = project::loadProject(driver.path("a.covaria"), RunContext());
        const QJsonObject kept =
            std::ranges::find(project.pages, "what-if", &project::ProjectPage::analysis)->run.result->json;
        QCOMPARE(kept["scenarios"][0]["name"], "High pressure");
        QVERIFY(kept["scenarios"][0]["prediction"].toDouble() < kept["prediction"].toDouble());
        QCOMPARE(kept["scenarios"][0]["values"]["Silicon"], kept["values"]["Silicon"]);
        WindowDriver later;
        later.open(driver.path("a.covaria"));
        later.goTo("Data");
        QCOMPARE(later.find<QListWidget>("columns")->findItems("(setting)", Qt::MatchEndsWith).size(), 1);
    }

    void aGoalBelongsToItsResponseAndAFaultLosesNoScenario() {
        WindowDriver driver;
        driver.openExample("kiln");
        const auto analyseAndAsk = [&] {
            driver.goTo("Findings");
            driver.click("run");
            require(driver.waitUntilIdle(), "the run must end");
            driver.goTo("What-if");
        };
        analyseAndAsk();
        driver.find<QSpinBox>("row")->setValue(30);
        driver.find<QTableWidget>("bounds")->item(0, 2)->setText("1460");
        driver.click("link");
        QCOMPARE(driver.find<QTableWidget>("bounds")->item(0, 2)->text(), "1460");
        driver.find<QComboBox>("goal")->setCurrentIndex(1);
        driver.click("suggest");
        driver.click("keepScenario");
        driver.window().workspace().excludeRows({30}, true);
        CHECK_CONTAINS(driver.visibleText(), "has no row 30");
        const std::vector<project::ProjectPage> pages = driver.window().navigator().storedPages();
        QVERIFY(std::ranges::find(pages, "what-if", &project::ProjectPage::analysis)->run.result);
        CHECK_CONTAINS(driver.visibleText(), "the lowest prediction");
        driver.chooseResponse("Oxygen");
        analyseAndAsk();
        QVERIFY(!driver.visibleText().contains("the lowest prediction"));
    }

    void aRuleCompletesItsNames() {
        WindowDriver driver;
        driver.openExample("steel");
        driver.goTo("Correlations");
        auto* rule = driver.find<QPlainTextEdit>("impose");
        rule->setFocus();
        QTest::keyClicks(rule, "Descaler flow = ler pre");
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QCOMPARE(rule->toPlainText(), "Descaler flow = Descaler pressure");
    }

    void aColumnOfTheTableHasOneForm() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("a.csv"),
                              "t,a\n2024-03-01 00:00,1.5\n2024-03-01 06:00,2\n2024-03-01 12:00,0.25\n"));
        const QAbstractItemModel* model = driver.find<widgets::TableView>("dataTable")->model();
        QCOMPARE(model->index(0, 0).data(), "2024-03-01 00:00:00");
        QCOMPARE(model->index(0, 1).data(), "1.50");
        QCOMPARE(model->index(1, 1).data(), "2.00");
    }
};

COVARIA_TEST(MainJobTest)

}  // namespace covaria::test

#include "main_job_test.moc"
