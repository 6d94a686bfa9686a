#include "app/gui/work/preferences.h"
#include "app/startup.h"
#include "core/text/tr.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/test.h"
#include "widgets/document_view.h"

#include <QComboBox>
#include <QDialog>
#include <QElapsedTimer>
#include <QListWidget>
#include <QTabWidget>

namespace covaria::test {

class Tour : public QObject {
    Q_OBJECT

    static void shoot(WindowDriver& driver, const QString& name) {
        QVERIFY(driver.waitUntilIdle());
        QTest::qWait(200);
        QVERIFY(driver.window().grab().save(qEnvironmentVariable("OUT") + u'-' + name + ".png"));
    }

private slots:
    /// Analyses $FILE for $RESPONSE, without the columns in $IGNORE, and writes a picture of each page and
    /// the report, under names that begin with $OUT. $SECOND, if set, is joined as the dialog proposes, and
    /// $DARK and $FRENCH choose that theme and language. $RESPONSE and the lines of $SPEC are parted by
    /// semicolons.
    void everyPage() {
        gui::preferences::setDarkTheme(qEnvironmentVariableIsSet("DARK"));
        chooseLanguage(qEnvironmentVariableIsSet("FRENCH") ? "fr" : "en");
        WindowDriver driver;
        driver.window().resize(1366, 705);  // What a screen of 768 leaves beside a title bar and a task bar.
        shoot(driver, "Welcome");
        driver.open(qEnvironmentVariable("FILE"));
        if (qEnvironmentVariableIsSet("SECOND")) {
            driver.click("joinButton");
            driver.answerFileDialog(qEnvironmentVariable("SECOND"));
            driver.combine();
        }
        gui::Workspace& workspace = driver.window().workspace();
        workspace.setResponses(mapped(qEnvironmentVariable("RESPONSE").split(u';'),
                                      [&](const QString& name) { return workspace.table().indexOf(name); }));
        const bool hasLimits = qEnvironmentVariableIsSet("SPEC");
        if (hasLimits) {
            workspace.mark({{"spec", qEnvironmentVariable("SPEC").split(u';')}});
        }
        for (const QString& name : qEnvironmentVariable("IGNORE").split(u',', Qt::SkipEmptyParts)) {
            workspace.setUsed({workspace.table().indexOf(name)}, false);
        }
        QElapsedTimer clock;
        clock.start();
        driver.clickTool("analyse");
        const auto timeUntil = [&](const std::function<bool()>& done) {
            return QTest::qWaitFor(done, 900'000) ? clock.elapsed() : -1;
        };
        const qint64 first = timeUntil([&] { return !driver.findAll<widgets::DocumentView>().isEmpty(); });
        const qint64 findings =
            timeUntil([&] { return driver.window().navigator().currentAnalysis()->result() != nullptr; });
        const qint64 all = timeUntil([&] { return !driver.window().jobs().busy(); });
        qInfo("The first finding took %lld ms, all findings %lld, and the main pages %lld.", first, findings,
              all);
        for (const char* page :
             {"Findings", "Data", "Explore", "Missing", "Correlations", "Changes", "CorReg 1", "CLERE 1",
              "Compare", "Predict", "Plan a trial", "Capability", "What-if"}) {
            driver.goTo(Tr::tr(page));
            if (QStringList{"Changes", "Predict", "Plan a trial", "Capability"}.contains(page)) {
                driver.window().navigator().currentAnalysis()->run();
            }
            shoot(driver, page);
        }
        driver.find<QComboBox>("goal")->setCurrentIndex(hasLimits ? 3 : 1);
        driver.click("suggest");
        shoot(driver, "Suggestion");
        if (auto* tabs = driver.find<QTabWidget>("whatIfTabs"); tabs->isTabVisible(3)) {
            tabs->setCurrentIndex(3);
            shoot(driver, "Window");
        }
        driver.find<QTabWidget>("whatIfTabs")->setCurrentIndex(1);
        shoot(driver, "Rows");
        driver.click("keepScenario");
        shoot(driver, "Scenarios");
        driver.clickTool("export");
        AWAIT(driver.find<QListWidget>("reportPages")->count() > 0);
        QFile::remove(qEnvironmentVariable("OUT") + ".pdf");  // Or the dialog would ask, and wait.
        driver.click("writeReport");
        driver.answerFileDialog(qEnvironmentVariable("OUT") + ".pdf");
        AWAIT(driver.findAll<QDialog>().isEmpty());
    }
};

COVARIA_TEST(Tour)

}  // namespace covaria::test

#include "tour.moc"
