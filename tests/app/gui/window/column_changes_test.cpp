#include "core/project/project_file.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/joining.h"
#include "tests/support/test.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QInputDialog>
#include <QPushButton>
#include <QSettings>
#include <QTableView>

namespace covaria::test {

class ColumnChangesTest : public QObject {
    Q_OBJECT

    static QByteArray plant(const QByteArray& names) {
        QByteArray csv = names + '\n';
        for (int row = 0; row < 40; ++row) {
            const int x = row * 7 % 13;
            csv += QString("%1,%2,%3\n").arg(x).arg(row % 3 + 1).arg(2 * x + 0.01 * (row % 4)).toUtf8();
        }
        return csv;
    }

    static void chooseColumn(WindowDriver& driver, int column) {
        auto* view = driver.find<QTableView>("dataTable");
        view->setCurrentIndex(view->model()->index(0, column));
    }

    static void rename(WindowDriver& driver, int column, const QString& name) {
        chooseColumn(driver, column);
        driver.trigger("renameColumn");
        driver.find<QInputDialog>()->setTextValue(name);
        driver.find<QInputDialog>()->accept();
        require(driver.waitUntilIdle(), "the work must end");
    }

    static void replaceAndMatch(WindowDriver& driver, const QByteArray& names, int choice) {
        driver.trigger("replaceData");
        driver.answerFileDialog(writeFile(driver.path("next.csv"), plant(names)));
        require(
            QTest::qWaitFor([&] { return !driver.findAll<QDialog>("matchColumns").isEmpty(); }, patienceMs),
            "it must ask");
        auto* dialog = driver.find<QDialog>("matchColumns");
        dialog->findChild<QComboBox*>()->setCurrentIndex(choice);
        if (const QString folder = qEnvironmentVariable("COVARIA_PICTURES"); !folder.isEmpty()) {
            dialog->grab().save(folder + "/match.png");
        }
        dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->click();
        require(driver.waitUntilIdle(), "the work must end");
    }

private slots:
    void init() { QSettings().clear(); }

    void aNewNameKeepsMarksAndFormulasAndIsSaved() {
        WindowDriver driver;
        gui::Workspace& workspace = driver.window().workspace();
        driver.open(writeFile(driver.path("plant.csv"), plant("TI204,Line,y")));
        workspace.mark({{"setting", QStringList("TI204")}, {"spec", QStringList("TI204 = 1..9")}});
        workspace.setFormula(formulaColumn("Twice", "2 * ti204"), std::nullopt, false);
        QVERIFY(driver.waitUntilIdle());
        rename(driver, 0, "Oven heat");
        QCOMPARE(workspace.columnNames(), QStringList({"Oven heat", "Line", "y", "Twice"}));
        QCOMPARE(workspace.sharedSettings()["spec"], QStringList("Oven heat = 1..9"));
        QCOMPARE(workspace.working().edits.additions[0].derivation.value_or(Derivation()).formula,
                 "2 * [Oven heat]");
        rename(driver, 1, "y");
        CHECK_CONTAINS(driver.visibleText(), "already stands for");
        driver.clickTool("save");
        driver.answerFileDialog(driver.path("work.covaria"));
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(project::loadProject(driver.path("work.covaria"), RunContext())
                     .source.settings["rename"]
                     .toStringList(),
                 QStringList("TI204=Oven heat"));
        driver.trigger("undo");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(workspace.columnNames().first(), "TI204");
        QCOMPARE(workspace.sharedSettings()["setting"], QStringList("TI204"));
    }

    void aTypeChangesWithOrWithoutTheFile() {
        for (const bool removed : {false, true}) {
            init();
            WindowDriver driver;
            driver.open(writeFile(driver.path("plant.csv"), plant("x,Line,y")));
            QVERIFY(!removed || QFile::remove(driver.path("plant.csv")));
            chooseColumn(driver, 1);
            driver.trigger("type-text");
            QVERIFY(driver.waitUntilIdle());
            QCOMPARE(driver.window().workspace().table().columns[1].levels, QStringList({"1", "2", "3"}));
        }
    }

    void aColumnThatNextWeeksFileRenamesIsMatchedOrLosesItsMark() {
        WindowDriver driver;
        gui::Workspace& workspace = driver.window().workspace();
        driver.open(writeFile(driver.path("plant.csv"), plant("x,Line,y")));
        driver.chooseResponse("y");
        workspace.mark({{"setting", QStringList({"x", "Line"})}});
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle());
        const gui::AnalysisPage* findings = driver.window().navigator().currentAnalysis();
        replaceAndMatch(driver, "x_new,Line,y", 1);
        QCOMPARE(workspace.columnNames(), QStringList({"x", "Line", "y"}));
        QCOMPARE(workspace.sharedSettings()["setting"], QStringList({"x", "Line"}));
        QCOMPARE(findings->state(), gui::AnalysisPage::State::Current);
        replaceAndMatch(driver, "x,Shift,y", 0);
        QCOMPARE(workspace.sharedSettings()["setting"], QStringList("x"));
        QCOMPARE(findings->state(), gui::AnalysisPage::State::Current);
    }
};

COVARIA_TEST(ColumnChangesTest)

}  // namespace covaria::test

#include "column_changes_test.moc"
