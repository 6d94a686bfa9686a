#include "core/base/random.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QComboBox>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace covaria::test {

class PlantRowsWindowTest : public QObject {
    Q_OBJECT

    /// The first offer after the four answers.
    static void takeOfferOfSetting(WindowDriver& driver) {
        QList<QPushButton*> offers = driver.findAll<QPushButton>("offer");
        offers.removeIf([](const QPushButton* offer) { return offer->text() == "Plan a trial"; });
        offers.first()->click();
        QCoreApplication::processEvents();
    }

private slots:
    void init() { QSettings().clear(); }

    void theDataPageDescribesTheRowsAndCanOverruleThat() {
        WindowDriver driver;
        driver.openExample("plant");
        driver.goTo("Data");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "one row every 10 min");
        CHECK_CONTAINS(driver.visibleText(), "Analyse sets 49 rows aside");
        CHECK_CONTAINS(driver.find<QComboBox>("group")->currentText(), "Pulp lot");
        driver.click("independent-rows");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "treated as independent");
        QCOMPARE(driver.goTo("Compare")->stored().settings.value("independent-rows"), true);
        driver.openExample("kiln");
        driver.answer(QMessageBox::Discard);
        QVERIFY(driver.waitUntilIdle());
        driver.goTo("Data");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "one row every 1 h");
    }

    void findingsNameTheBadToolThoughItIsTheBusiest() {
        Random random(1);
        QByteArray file = "Tool,Speed,Burr\n";
        for (int row = 0; row < 400; ++row) {
            const Index tool = std::min<Index>(random.below(7), 3);
            file += QStringLiteral("T%1,%2,%3\n")
                        .arg(tool)
                        .arg(random.normal())
                        .arg(random.normal() + (tool == 3 ? 11 : 10))
                        .toUtf8();
        }
        WindowDriver driver;
        driver.open(writeFile(driver.path("burrs.csv"), file));
        driver.chooseResponse("Burr");
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(),
                       "“Burr” rises with “Tool=T3”. That accounts for only a part of its variation.");
        CHECK_CONTAINS(driver.visibleText(), "The levels of each category");
    }

    void oneClickTakesAWildCellBack() {
        Random random(2);
        QByteArray file = "Speed,Burr\n";
        for (int row = 2; row < 100; ++row) {
            const double speed = random.normal(50, 2);
            file +=
                QStringLiteral("%1,%2\n").arg(row == 40 ? 5000 : speed).arg(speed + random.normal()).toUtf8();
        }
        WindowDriver driver;
        driver.open(writeFile(driver.path("burrs.csv"), file));
        driver.chooseResponse("Burr");
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "In row 40, “Speed” is 5,000");
        CHECK_CONTAINS(driver.visibleText(), "is treated as a missing value");
        takeOfferOfSetting(driver);
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "is kept here");
        CHECK_CONTAINS(driver.window().navigator().currentAnalysis()->stored().run.command, "--all-cells");
        QCOMPARE(driver.goTo("Changes")->stored().settings.value("all-cells"), true);
    }

    void oneClickTakesTheRowsBackAndAnotherSetsThemAside() {
        WindowDriver driver;
        driver.openExample("plant");
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle());
        const gui::AnalysisPage* page = driver.window().navigator().currentAnalysis();
        for (const int rows : {3024, 2975}) {
            takeOfferOfSetting(driver);
            QVERIFY(driver.waitUntilIdle());
            QCOMPARE(page->result()->json["rows"], rows);
            QCOMPARE(page->stored().run.command.contains("--all-rows"), rows == 3024);
        }
    }

    void theSteamsDelayReachesFindingsWhatIfAndTheOtherPages() {
        WindowDriver driver;
        driver.openExample("plant");
        driver.goTo("Data");
        driver.find<QComboBox>("max-delay")->setEditText("2h");
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "“Moisture” rises about 40 min after “Steam pressure” falls.");
        CHECK_CONTAINS(driver.visibleText(), "Delays of up to 2 h were tried");
        CHECK_CONTAINS(driver.visibleText(), "When each driver acts");
        driver.goTo("What-if");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "the steady state that the response reaches");
        QCOMPARE(driver.goTo("Compare")->stored().settings.value("max-delay"), "2h");
    }

    void boostingShowsItsCurvesAndServesWhatIfAndPredict() {
        WindowDriver driver;
        driver.openExample("kiln");
        const gui::AnalysisPage* page = driver.goTo("CorReg 1");
        auto* method = driver.find<QComboBox>("method");
        method->setCurrentIndex(method->findText("Boosting"));
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(page->result()->json["method"], "boosting");
        CHECK_CONTAINS(driver.visibleText(), "How the model predicts");
        driver.goTo("What-if");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "“Free lime” would be");
        driver.goTo("Predict");
        driver.find<QSpinBox>("explain")->setValue(17);
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "Row 17 is predicted at");
    }
};

COVARIA_TEST(PlantRowsWindowTest)

}  // namespace covaria::test

#include "plant_rows_window_test.moc"
