#include "core/io/table_writer.h"
#include "core/model/profiler.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/named_table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QListWidget>
#include <QPushButton>
#include <QSlider>
#include <QTableWidget>

namespace covaria::test {

class RolesWindowTest : public QObject {
    Q_OBJECT

    /// "repair" follows the response.
    static void openPlant(WindowDriver& driver) {
        Random random(4);
        const Matrix x = slowColumns(600, 4, 0, random);
        const Vector y = x.col(0) - x.col(1) + x.col(2);
        io::writeTable(
            namedTable({{"heat", x.col(0)}, {"feed", x.col(1)}, {"repair", y + 0.4 * x.col(3)}}, y, random),
            driver.path("plant.csv"), RunContext());
        driver.open(driver.path("plant.csv"));
        driver.chooseResponse("y");
    }

    static QListWidgetItem* itemOf(WindowDriver& driver, const QString& name) {
        return driver.find<QListWidget>("columns")->findItems(name, Qt::MatchStartsWith).first();
    }

private slots:
    void anAnswerBecomesAMarkThatCanBeUndone() {
        WindowDriver driver;
        openPlant(driver);
        const gui::AnalysisPage* findings = driver.goTo("Findings");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "do you set “repair”, or is it a reading?");
        const QList<QPushButton*> answers = driver.findAll<QPushButton>("offer");
        const auto outcome = std::ranges::find(answers, "It is an outcome", &QPushButton::text);
        QVERIFY(outcome != answers.end());
        QTest::mouseClick(*outcome, Qt::LeftButton);
        AWAIT(findings->result() && verdictOn(findings->result()->json, "repair").isEmpty());
        QVERIFY(driver.waitUntilIdle());
        driver.goTo("Data");
        QCOMPARE(itemOf(driver, "repair")->text(), "repair (measured afterwards)");
        driver.trigger("undo");
        QCOMPARE(itemOf(driver, "repair")->text(), "repair");
        driver.trigger("redo");
        QCOMPARE(itemOf(driver, "repair")->text(), "repair (measured afterwards)");
    }

    void aStageIsNamedFromTheMenu() {
        WindowDriver driver;
        openPlant(driver);
        driver.find<QListWidget>("columns")->setCurrentItem(itemOf(driver, "heat"));
        driver.find<QPushButton>("markColumns")->findChild<QAction*>("newStage")->trigger();
        auto* dialog = driver.find<QInputDialog>();
        dialog->setTextValue("Oven");
        dialog->accept();
        QCOMPARE(itemOf(driver, "heat")->text(), "heat (Oven)");
        driver.trigger("undo");
        QCOMPARE(itemOf(driver, "heat")->text(), "heat");
    }

    void withoutAnyMarkWhatIfMovesTheLevers() {
        WindowDriver driver;
        openPlant(driver);
        driver.goTo("Findings");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        driver.goTo("What-if");
        QVERIFY(driver.waitUntilIdle());
        QVERIFY(driver.findAll<QWidget>("repair").isEmpty());
        driver.find<QComboBox>("goal")->setCurrentIndex(1);
        driver.click("suggest");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "lower than at the start (95% interval");
        driver.find<QCheckBox>("levers")->click();
        QVERIFY(driver.waitUntilIdle());
        QVERIFY(!driver.findAll<QWidget>("repair").isEmpty());
    }

    void onlyLeversHaveSliders() {
        WindowDriver driver;
        driver.openExample("steel");
        const gui::AnalysisPage* findings = driver.goTo("Findings");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        driver.goTo("What-if");
        QVERIFY(driver.waitUntilIdle());
        const model::Profiler profiler(findings->result()->model);
        QVERIFY(!driver.findAll<QSlider>().isEmpty());
        for (const QSlider* slider : driver.findAll<QSlider>()) {
            QVERIFY2(
                std::ranges::find(profiler.factors(), slider->objectName(), &model::Factor::name)->drives,
                qUtf8Printable(slider->objectName()));
        }
        QVERIFY(driver.findAll<QSlider>("Hall temperature").isEmpty());
    }

    void aSuggestionTriesEachLevelOfACategory() {
        WindowDriver driver;
        Random random(4);
        const Matrix x = slowColumns(600, 2, 0, random);
        QByteArray text = "heat,tool,y\n";
        for (Index i = 0; i < x.rows(); ++i) {
            const Index tool = (i * i / 7 + i) % 4;
            text += QString("%1,T%2,%3\n")
                        .arg(x(i, 0))
                        .arg(tool + 1)
                        .arg(x(i, 0) + x(i, 1) - (tool == 2 ? 3 : 0))
                        .toUtf8();
        }
        driver.open(writeFile(driver.path("tools.csv"), text));
        driver.chooseResponse("y");
        driver.goTo("Findings");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        driver.goTo("What-if");
        QVERIFY(driver.waitUntilIdle());
        const QList<QTableWidgetItem*> tool =
            driver.find<QTableWidget>("bounds")->findItems("tool", Qt::MatchExactly);
        QCOMPARE(tool.size(), 1);
        tool.first()->setCheckState(Qt::Checked);
        QCOMPARE(driver.find<QComboBox>("tool")->count(), 4);
        QVERIFY(driver.find<QComboBox>("tool")->currentText() != "T3");
        driver.find<QComboBox>("goal")->setCurrentIndex(1);
        driver.click("suggest");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(driver.find<QComboBox>("tool")->currentText(), "T3");
    }
};

COVARIA_TEST(RolesWindowTest)

}  // namespace covaria::test

#include "roles_window_test.moc"
