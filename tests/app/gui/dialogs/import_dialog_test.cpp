#include "app/gui/dialogs/import_dialog.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMimeData>
#include <QTabWidget>
#include <QTableWidget>

namespace covaria::test {

class ImportDialogTest : public QObject {
    Q_OBJECT

    static bool settle(WindowDriver& driver) {
        return QTest::qWaitFor([&] { return driver.find<gui::ImportDialog>()->settled(); }, 60'000);
    }
    static QString cells(WindowDriver& driver) { return cellsOf(driver.window().workspace().table()); }

private slots:
    void guessesShowAndChangesAreKeptForTheNextFile() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("monday.csv"), "lot;load\n007;1,234\n012;2,500\n"));
        QCOMPARE(cells(driver), "lot|load\n007|1.234\n012|2.5");
        driver.chooseResponse("load");
        driver.click("importSettings");
        QVERIFY(settle(driver));
        QCOMPARE(driver.find<QComboBox>("separator")->lineEdit()->placeholderText(), "auto: semicolon");
        QCOMPARE(driver.find<QComboBox>("decimal")->currentText(), "auto: comma");
        QTest::keyClick(driver.find<QComboBox>("decimal"), Qt::Key_Down);
        QTest::keyClicks(driver.find<QComboBox>("columnType"), "t");
        QVERIFY(settle(driver));
        QCOMPARE(driver.find<QTableView>("preview")->model()->index(0, 0).data(), "007");
        QVERIFY(driver.findAll<QLineEdit>("flags").isEmpty());
        driver.click("showFlags");
        QCOMPARE(driver.find<QLineEdit>("flags")->text(), "--decimal point --type lot=text");
        driver.click("openImport");
        QCOMPARE(cells(driver), "lot|load\n007|1234\n012|2500");
        QCOMPARE(driver.window().workspace().roles().response, 1);

        driver.open(writeFile(driver.path("tuesday.csv"), "lot;load\n020;3,000\n"));
        QCOMPARE(cells(driver), "lot|load\n020|3000");
        CHECK_CONTAINS(driver.visibleText(), "kept from the last file");
        driver.open(writeFile(driver.path("other.csv"), "lot;mass\n020;3,000\n"));
        QCOMPARE(cells(driver), "lot|mass\n020|3");
    }

    void oneClickClearsSentinelsAndOutdatesResults() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("air.csv"), "co,no\n1.5,3\n-200,4\n2.5,8\n"));
        const gui::AnalysisPage* gaps = driver.goTo("Missing");
        QVERIFY(driver.waitUntilIdle());
        driver.goTo("Data");
        driver.click("clearSentinels");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(cells(driver), "co|no\n1.5|3\n|4\n2.5|8");
        QCOMPARE(gaps->state(), gui::AnalysisPage::State::OutOfDate);
    }

    void aFileThatFailsCanBeMendedInTheDialog() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("two.csv"), "p,q\n1,2\n3,4\n5,6\n7,8,9\n"));
        CHECK_CONTAINS(driver.visibleText(), "Row 5 has 3 fields");
        driver.click("retryImport");
        QVERIFY(settle(driver));
        QVERIFY(!driver.find<QWidget>("openImport")->isEnabled());
        QTest::keyClicks(driver.find<QLineEdit>("range"), "1:4");
        QVERIFY(settle(driver));
        driver.find<QTabWidget>()->setCurrentIndex(1);
        driver.find<QTableWidget>("opening")->selectRow(2);
        driver.click("set-data-row");
        QVERIFY(settle(driver));
        driver.click("openImport");
        QCOMPARE(cells(driver), "p|q\n3|4\n5|6");
    }

    void aLongExportIsOfferedAPivot() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("long.csv"),
                              "tag,time,value\na,10:00,1\nb,10:00,2\na,10:01,3\nb,10:01,4\n"));
        driver.click("offerPivot");
        QVERIFY(settle(driver));
        driver.click("openImport");
        QCOMPARE(cells(driver), "time|a|b\n10:00:00|1|2\n10:01:00|3|4");
    }

    void pastingPrefersStoredValues() {
        WindowDriver driver;
        auto* copied = new QMimeData;
        copied->setText("a\tb\n0.1\t2\n");
        copied->setHtml("<table><tr><td>a<td>b<tr><td sdval='0.123'>0.1<td>2</table>");
        QGuiApplication::clipboard()->setMimeData(copied);
        driver.window().findChild<QAction*>("paste")->trigger();
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(cells(driver), "a|b\n0.123|2");

        QGuiApplication::clipboard()->setText("c\td\n1\t2\n");
        driver.window().findChild<QAction*>("paste")->trigger();
        QVERIFY(driver.waitUntilIdle() && settle(driver));
        QCOMPARE(cells(driver), "a|b\n0.123|2");
        driver.click("openImport");
        QCOMPARE(cells(driver), "c|d\n1|2");
    }
};

COVARIA_TEST(ImportDialogTest)

}  // namespace covaria::test

#include "import_dialog_test.moc"
