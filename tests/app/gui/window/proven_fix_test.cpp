#include "tests/app/cli/cli_runner.h"
#include "tests/app/gui/window_driver.h"
#include "widgets/tables/data_view.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace covaria::test {

class ProvenFixTest : public QObject {
    Q_OBJECT

    /// With $COVARIA_PICTURES, a copy goes to that folder.
    static void keep(WindowDriver& driver, const QString& name) {
        QVERIFY(QFileInfo(driver.path(name)).size() > 0);
        if (qEnvironmentVariableIsSet("COVARIA_PICTURES")) {
            QFile::copy(driver.path(name), qEnvironmentVariable("COVARIA_PICTURES") + u'/' + name);
        }
    }

    static void runPage(WindowDriver& driver, const QString& name) {
        driver.click("run");
        driver.shoot(name);
    }

    static void takeOffer(WindowDriver& driver, const QString& label, const QString& name) {
        const QList<QPushButton*> offers = driver.findAll<QPushButton>("offer");
        const auto offer = std::ranges::find(offers, label, &QPushButton::text);
        QVERIFY2(offer != offers.end(), qPrintable(label));
        (*offer)->click();
        QCoreApplication::processEvents();
        driver.shoot(name);
    }

    static void save(WindowDriver& driver, const QString& name) {
        driver.click("output-out");
        driver.answerFileDialog(driver.path(name));
        QVERIFY(driver.waitUntilIdle());
        keep(driver, name);
    }

    static void setUpperLimit(WindowDriver& driver, int column, const QString& limit) {
        auto* view = driver.find<widgets::DataView>();
        view->setCurrentIndex(view->model()->index(0, column));
        driver.trigger("specification");
        driver.find<QDialog>()->findChildren<QLineEdit*>().last()->setText(limit);
        driver.find<QDialogButtonBox>()->button(QDialogButtonBox::Ok)->click();
        QVERIFY(driver.waitUntilIdle());
    }

private slots:
    /// The steps of the tutorial.
    void aDefectIsTakenToAProvenFix() {
        WindowDriver driver;
        driver.window().resize(1366, 705);
        driver.openExample("moulding");
        setUpperLimit(driver, 1, "0.6");
        driver.goTo("Capability");
        runPage(driver, "1-capability");
        CHECK_CONTAINS(driver.visibleText(),
                       "“Warpage” is not capable of meeting its specification, at most 0.6 mm");

        driver.goTo("Findings");
        runPage(driver, "2-findings");
        takeOffer(driver, "Plan a trial", "3-plan");
        CHECK_CONTAINS(driver.visibleText(), "The plan has 16 runs");
        takeOffer(driver, "Edit these factors", "3-plan-edited");
        CHECK_CONTAINS(driver.find<QPlainTextEdit>("factor")->toPlainText(), "Cooling time = 15..21\n");
        save(driver, "sheet.xlsx");
        save(driver, "sheet.pdf");

        driver.trigger("press");
        driver.find<QLineEdit>("file")->setText(driver.path("sheet.xlsx"));
        runPage(driver, "4-press");
        save(driver, "done.xlsx");

        driver.goTo("Plan a trial");
        takeOffer(driver, "Read the trial", "5-empty");
        driver.find<QLineEdit>("file")->setText(driver.path("done.xlsx"));
        runPage(driver, "5-trial");
        CHECK_CONTAINS(driver.visibleText(), "The trial refutes the earlier finding on “Injection speed”");
        driver.goTo("Findings");
        CHECK_CONTAINS(driver.visibleText(), "A trial has since tested these findings");
        driver.goTo("Read the trial");
        takeOffer(driver, "Open What-if", "6-what-if");
        QCOMPARE(driver.find<QComboBox>("modelChooser")->currentText(), "Read the trial");
        driver.find<QComboBox>("goal")->setCurrentIndex(3);
        driver.click("suggest");
        driver.shoot("6-suggestion");
        CHECK_CONTAINS(driver.visibleText(), "to stay within the limits");

        driver.trigger("press");
        driver.find<QComboBox>("work")->setCurrentIndex(1);
        driver.find<QPlainTextEdit>("set")->setPlainText(
            "Melt temperature = 231\nHolding pressure = 635\nCooling time = 19");
        runPage(driver, "7-week");
        save(driver, "week.csv");
        driver.goTo("Capability");
        driver.find<QLineEdit>("after-file")->setText(driver.path("week.csv"));
        runPage(driver, "8-after");
        for (const char* part :
             {"That is a real change: a fall of", "The measured change agrees with that expectation.",
              "“Warpage” is capable"}) {
            CHECK_CONTAINS(driver.visibleText(), part);
        }

        driver.trigger("save");
        driver.answerFileDialog(driver.path("press.covaria"));
        AWAIT(QFileInfo::exists(driver.path("press.covaria")));
        const CliRun again = runCli(driver.path({}), "run press.covaria --json --report report.pdf");
        QCOMPARE(again.status, 0);
        CHECK_CONTAINS(again.output, "\"outcome\": \"refuted\"");
        CHECK_CONTAINS(again.output, "\"outcome\": \"kept\"");
        keep(driver, "report.pdf");
        QCOMPARE(runCli(driver.path({}), "run press.covaria --full-report --report report.html").status, 0);
        QFile html(driver.path("report.html"));
        QVERIFY(html.open(QIODevice::ReadOnly));
        // The page for a manager comes first, and must not repeat a finding that the trial refuted.
        const QString text = QString::fromUtf8(html.readAll());
        QVERIFY(text.indexOf("The trial refutes") < text.indexOf("mainly rises with"));

        WindowDriver later;
        later.open(driver.path("press.covaria"));
        for (const char* page : {"Plan a trial", "Read the trial", "Capability"}) {
            QCOMPARE(later.goTo(page)->state(), gui::AnalysisPage::State::Current);
        }
    }

    void limitsInTheWrongOrderAreRefusedAndLimitsCanBeUndone() {
        WindowDriver driver;
        driver.openExample("moulding");
        setUpperLimit(driver, 1, "0.6");
        driver.trigger("specification");
        driver.find<QDialog>()->findChildren<QLineEdit*>().first()->setText("0.9");
        driver.find<QDialogButtonBox>()->button(QDialogButtonBox::Ok)->click();
        CHECK_CONTAINS(driver.visibleText(), "the lower limit must come first");
        driver.find<QDialog>()->reject();
        const auto lines = [&] {
            return driver.window().workspace().sharedSettings().value("spec").toStringList();
        };
        QCOMPARE(lines(), QStringList("Warpage = ..0.6"));
        driver.trigger("undo");
        AWAIT(lines().isEmpty());
    }

    void aTrialIsPlannedWithoutAnyData() {
        WindowDriver driver;
        driver.trigger("plan");
        driver.find<QPlainTextEdit>("factor")->setPlainText(
            "Speed = 10..20\nResin = <b>, B\nHeat = 150..180");
        runPage(driver, "9-from-nothing");
        CHECK_CONTAINS(driver.visibleText(), "It is a full factorial");
        save(driver, "sheet.csv");
    }
};

COVARIA_TEST(ProvenFixTest)

}  // namespace covaria::test

#include "proven_fix_test.moc"
