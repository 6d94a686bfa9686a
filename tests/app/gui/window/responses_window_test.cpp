#include "core/io/table_writer.h"
#include "tests/app/cli/cli_runner.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/conflicting_plant.h"
#include "tests/support/test.h"

#include <QComboBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QSpinBox>
#include <QTabWidget>
#include <QToolButton>

namespace covaria::test {

class ResponsesWindowTest : public QObject {
    Q_OBJECT

    static void tick(WindowDriver& driver, const QStringList& names) {
        QMenu* menu = driver.find<QToolButton>("moreResponses")->menu();
        menu->popup({});
        for (const QString& name : names) {
            menu->findChild<QListWidget*>()
                ->findItems(name, Qt::MatchExactly)
                .first()
                ->setCheckState(Qt::Checked);
        }
        menu->hide();
    }

    static void setLimit(WindowDriver& driver, const QString& response, const QString& field,
                         const QString& limit) {
        driver.find<QComboBox>("for")->setCurrentText(response);
        driver.find<QLineEdit>(field)->setText(limit);
        QTest::keyClick(driver.find<QLineEdit>(field), Qt::Key_Return);
        QVERIFY(driver.waitUntilIdle());
    }

private slots:
    void severalResponsesGoFromTheFileToAnOperatingWindow() {
        WindowDriver driver;
        driver.window().resize(1366, 705);
        io::writeTable(ConflictingPlant::table(600), driver.path("plant.csv"), RunContext());
        driver.open(driver.path("plant.csv"));
        driver.chooseResponse("warp");
        tick(driver, {"strength", "defect"});
        QCOMPARE(driver.window().workspace().roles().responses(), Indices({4, 3, 5}));
        QCOMPARE(driver.find<QToolButton>("moreResponses")->text(), "and 2 more");
        driver.trigger("analyse");
        driver.shoot("1-overview");
        CHECK_CONTAINS(driver.visibleText(), "“heat” acts on more than one of");
        auto* part = driver.find<QComboBox>("part");
        part->setCurrentText("defect");
        driver.shoot("2-classes");
        CHECK_CONTAINS(driver.visibleText(), "“<b>dent” is too rare to judge");
        part->setCurrentText("strength");
        CHECK_CONTAINS(driver.visibleText(), "“strength” mainly rises with “heat”");

        driver.goTo("What-if");
        QVERIFY(driver.waitUntilIdle());
        setLimit(driver, "warp", "upper-limit", "9.5");
        setLimit(driver, "strength", "lower-limit", "29");
        driver.find<QComboBox>("goal")->setCurrentIndex(3);
        driver.click("suggest");
        driver.shoot("3-what-if");
        CHECK_CONTAINS(driver.visibleText(), "The best chance of a good part comes from moving");
        driver.find<QTabWidget>("whatIfTabs")->setCurrentIndex(3);
        driver.find<QSpinBox>("chance")->setValue(55);
        driver.shoot("4-window");
        CHECK_CONTAINS(driver.visibleText(), "The chance of a good part stays at 55% or more");
        driver.click("output-out");
        driver.answerFileDialog(driver.path("ranges.pdf"));
        AWAIT(QFileInfo(driver.path("ranges.pdf")).size() > 0);

        driver.trigger("save");
        driver.answerFileDialog(driver.path("plant.covaria"));
        AWAIT(QFileInfo::exists(driver.path("plant.covaria")));
        const CliRun again =
            runCli(driver.path({}), "run plant.covaria --json --full-report --report report.html");
        QCOMPARE(again.status, 0);
        CHECK_CONTAINS(again.output, "\"chance\": 0.55");
        QFile html(driver.path("report.html"));
        QVERIFY(html.open(QIODevice::ReadOnly));
        const QString text = QString::fromUtf8(html.readAll());
        CHECK_CONTAINS(text, "Findings: blister");
        QVERIFY(!text.contains("<b>dent"));

        WindowDriver later;
        later.open(driver.path("plant.covaria"));
        QCOMPARE(later.goTo("Findings")->state(), gui::AnalysisPage::State::Current);
        QCOMPARE(later.find<QComboBox>("part")->count(), 6);
        tick(later, {"idle"});
        QCOMPARE(later.goTo("Findings")->state(), gui::AnalysisPage::State::OutOfDate);
        later.trigger("undo");
        QCOMPARE(later.goTo("Findings")->state(), gui::AnalysisPage::State::Current);
    }
};

COVARIA_TEST(ResponsesWindowTest)

}  // namespace covaria::test

#include "responses_window_test.moc"
