#include "app/gui/dialogs/formula/formula_edit.h"
#include "app/gui/window/preparer.h"
#include "app/gui/window/project_keeper.h"
#include "core/io/table_writer.h"
#include "core/simulation/polymer_reactor.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/joining.h"
#include "widgets/tables/data_view.h"

#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>

namespace covaria::test {

class PreparerTest : public QObject {
    Q_OBJECT

    static QString saved(const WindowDriver& driver, const QString& name, const Table& table,
                         const QString& where = "1") {
        io::writeTable(edited(table, {.conditions = {{.formula = where}}}), driver.path(name));
        return driver.path(name);
    }

    static void drop(WindowDriver& driver, const QStringList& paths) {
        QMimeData files;
        QList<QUrl> urls;
        std::ranges::transform(paths, std::back_inserter(urls), &QUrl::fromLocalFile);
        files.setUrls(urls);
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent release({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window(), &enter);
        QApplication::sendEvent(&driver.window(), &release);
    }

    static void typeFormula(WindowDriver& driver, const QString& formula) {
        driver.find<gui::FormulaEdit>()->setPlainText(formula);
        AWAIT(driver.find<gui::FormulaDialog>()->settled());
    }

private slots:
    void twoDroppedFilesAreJoinedAnalysedSavedAndReplaced() {
        WindowDriver driver;
        const gui::Workspace& workspace = driver.window().workspace();
        drop(driver, {saved(driver, "log.csv", simulation::polymerLog(), "month(Time) = 4"),
                      saved(driver, "lab.csv", simulation::polymerSamples(), "Sampled < '2026-05-02'")});
        driver.awaitCombination();
        QCOMPARE(workspace.table().name, "lab.csv");
        QCOMPARE(driver.find<QComboBox>("secondKey0")->currentText(), "Time");
        CHECK_CONTAINS(driver.visibleText(), "later than the last reading");
        driver.click("unmatchedOnly");
        const int unmatched = driver.find<widgets::DataView>("combined")->model()->rowCount();
        CHECK_CONTAINS(driver.visibleText(), QString::number(unmatched) + " rows have no match in log.csv");
        driver.combine();
        QCOMPARE(workspace.table().columnCount(), 11);
        driver.trigger("undo");
        QVERIFY(driver.waitUntilIdle() && workspace.table().columnCount() == 3);
        driver.trigger("redo");
        QVERIFY(driver.waitUntilIdle());
        driver.chooseResponse("Melt index");
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "about 90 min after “Reactor temperature” rises");

        driver.trigger("save");
        driver.answerFileDialog(driver.path("p.covaria"));
        QVERIFY(driver.waitUntilIdle() && QFile::remove(driver.path("log.csv")));
        WindowDriver later;
        later.open(driver.path("p.covaria"));
        QCOMPARE(cellsOf(later.window().workspace().table()), cellsOf(workspace.table()));
        later.trigger("replaceData");
        later.answerFileDialog({saved(later, "log2.csv", simulation::polymerLog()),
                                saved(later, "lab2.csv", simulation::polymerSamples())});
        AWAIT(later.waitUntilIdle() && later.window().workspace().table().name == "lab2.csv");
        QCOMPARE(later.window().workspace().table().missingCount(), 0);
        AWAIT(later.waitUntilIdle() && later.visibleText().contains("log2.csv was joined"));
    }

    void theDialogFollowsItsSettingsAndRefusesAWrongKey() {
        WindowDriver driver;
        driver.openExample("polymer");
        driver.awaitCombination();
        driver.find<QLineEdit>("window")->setText("2h");
        driver.awaitCombination();
        driver.click("greatest");
        driver.awaitCombination();
        CHECK_CONTAINS(driver.visibleText(), "summarised by their mean and greatest");
        auto* key = driver.find<QComboBox>("firstKey0");
        QTest::keyClick(key, Qt::Key_Down);
        driver.awaitCombination();
        QVERIFY(!driver.find<QPushButton>("combine")->isEnabled());
        CHECK_CONTAINS(driver.visibleText(), "do not count time in the same way");
        QTest::keyClick(key, Qt::Key_Up);
        driver.combine();
        QVERIFY(driver.window().workspace().table().find("Bed level greatest"));
    }

    void theFilesCanChangePlaces() {
        WindowDriver driver;
        driver.window().openFiles({writeFile(driver.path("coils.csv"), "heat,y\nA,1\nA,2\nB,3\nC,4\n"),
                                   writeFile(driver.path("heats.csv"), "heat,carbon\nA,7\nB,8\nC,9\n")});
        driver.awaitCombination();
        driver.click("swapFiles");
        AWAIT(driver.window().workspace().table().name == "coils.csv");
        driver.combine();
        QCOMPARE(cellsIn(driver.window().workspace().table(), "carbon"), "7|7|8|9");
    }

    void filesWithTheSameColumnsAreAppendedAndTheResultSaved() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("a.csv"), "x,y\n1,5\n2,6\n"));
        driver.click("appendButton");
        driver.answerFileDialog(
            {writeFile(driver.path("b.csv"), "y,x\n7,3\n"), writeFile(driver.path("c.csv"), "x,y\n4,8\n")});
        driver.combine();
        driver.trigger("saveTable");
        driver.answerFileDialog(driver.path("all.csv"));
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(cellsOf(tableOf(readFile(driver.path("all.csv")))),
                 "x|y|File\n1|5|a.csv\n2|6|a.csv\n3|7|b.csv\n4|8|c.csv");
    }

    void theEditorCompletesPointsAtAFaultAndMakesAResponse() {
        WindowDriver driver;
        const gui::Workspace& workspace = driver.window().workspace();
        driver.open(saved(driver, "lab.csv", simulation::polymerSamples()));
        driver.click("addFormulaButton");
        auto* field = driver.find<gui::FormulaEdit>();
        QTest::keyClicks(field, "mel");
        AWAIT(QApplication::activePopupWidget() != nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QCOMPARE(field->toPlainText(), "[Melt index]");
        typeFormula(driver, "[Melt index] > limit");
        QCOMPARE(field->extraSelections().value(0).cursor.selectedText(), "limit");
        QVERIFY(!driver.find<QPushButton>("applyFormula")->isEnabled());
        driver.find<QLineEdit>("formulaName")->setText("Too fluid");
        typeFormula(driver, "[Melt index] > 2.2");
        CHECK_CONTAINS(driver.visibleText(),
                       QStringLiteral("of the %1 rows").arg(workspace.table().rowCount()));
        driver.click("asResponse");
        driver.click("applyFormula");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(driver.find<QComboBox>("response")->currentText(), "Too fluid");
        QVERIFY(!workspace.isUsed(1) && workspace.canBeUsed(1));
    }

    void stepsAreListedChangedAndRemoved() {
        WindowDriver driver;
        gui::Workspace& workspace = driver.window().workspace();
        driver.open(writeFile(driver.path("a.csv"), "x,y\n1,5\n2,6\n3,9\n4,7\n"));
        workspace.setFormula(formulaColumn("z", "x * y"), {}, false);
        QVERIFY(driver.waitUntilIdle());
        driver.trigger("where");
        typeFormula(driver, "z > 6");
        driver.click("applyFormula");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(cellsIn(workspace.table(), "z"), "12|27|28");

        driver.trigger("listEdits");
        driver.find<QListWidget>("steps")->setCurrentRow(0);
        driver.click("removeStep");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "because a later edit depends on it");
        driver.click("changeStep");
        typeFormula(driver, "x + y");
        driver.click("applyFormula");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(cellsIn(workspace.table(), "z"), "8|12|11");
        driver.trigger("listEdits");
        driver.click("removeStep");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(workspace.table().rowCount(), 4);
    }
};

COVARIA_TEST(PreparerTest)

}  // namespace covaria::test

#include "preparer_test.moc"
