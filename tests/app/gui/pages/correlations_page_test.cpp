#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "widgets/plots/gallery_view.h"
#include "widgets/plots/graph_view.h"

#include <QJsonArray>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace covaria::test {

class CorrelationsPageTest : public QObject {
    Q_OBJECT

    using State = gui::AnalysisPage::State;

    static gui::AnalysisPage* openSteel(WindowDriver& driver, const QString& page) {
        driver.openExample("steel");
        return driver.goTo(page);
    }

    static bool isRedundant(const gui::AnalysisPage& page, const QString& column) {
        return std::ranges::any_of(
            page.result()->json["subregressions"].toArray().toVariantList(),
            [&](const QVariant& equation) { return equation.toMap().value("response") == column; });
    }

    static void takeOffer(WindowDriver& driver, const QString& column, const QString& words) {
        driver.find<QLineEdit>("graphSearch")->setText(column);
        for (QAction* action : driver.find<QPushButton>("graphRules")->menu()->actions()) {
            if (action->text().contains(words)) {
                action->trigger();
                break;
            }
        }
        QCoreApplication::processEvents();
        require(driver.waitUntilIdle(), "the work must end");
    }

private slots:
    void init() { QSettings().clear(); }

    void aRuleSetInTheGraphHoldsOnEveryPage() {
        WindowDriver driver;
        const gui::AnalysisPage* page = openSteel(driver, "Correlations");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        const QString column = page->result()->json["subregressions"][0]["response"].toString();
        takeOffer(driver, column, "other way round");
        QVERIFY(!isRedundant(*page, column));
        CHECK_CONTAINS(driver.visibleText(), "Your rules cost");
        const QString rule = driver.find<QPlainTextEdit>("impose")->toPlainText();
        CHECK_CONTAINS(rule, column);

        const gui::AnalysisPage* model = driver.goTo("CorReg 1");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        QVERIFY(!isRedundant(*model, column));

        driver.goTo("Correlations");
        takeOffer(driver, rule.section(" = ", 0, 0), "Stop imposing");
        QVERIFY(isRedundant(*page, column));
        QCOMPARE(model->state(), State::OutOfDate);
    }

    void aSearchIsWatchedStoppedContinuedAndSaved() {
        WindowDriver driver;
        const gui::AnalysisPage* page = openSteel(driver, "Correlations");
        driver.click("advanced");
        driver.find<QSpinBox>("steps")->setValue(100'000'000);
        driver.click("run");
        AWAIT(driver.visibleText().contains("The best BIC_H so far"));
        QCOMPARE(driver.findAll<widgets::PlotView>().size(), 2);
        driver.click("stopOrContinue");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "stopped early");

        driver.find<QSpinBox>("steps")->setValue(10);
        driver.click("stopOrContinue");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(page->state(), State::Current);
        driver.click("output-save");
        driver.answerFileDialog(driver.path("structure"));
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(model::loadStructure(driver.path("structure.json")).searches, 2);
    }

    void theMissingPageShowsAndSavesWhatItFills() {
        WindowDriver driver;
        openSteel(driver, "Missing");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "of that of filling with the column mean");
        const auto* gallery = driver.find<widgets::GalleryView>();
        const auto first = [&] { return std::get<XyPlot>(gallery->findChild<widgets::PlotView*>()->plot()); };
        const XyPlot before = first();
        QVERIFY(before.series[1].lower[0] < before.series[1].y[0]);
        driver.click("galleryNext");
        QVERIFY(first().title != before.title);
        driver.find<QLineEdit>("gallerySearch")->setText(before.title.toUpper());
        QCOMPARE(first().title, before.title);

        driver.click("output-out");
        driver.answerFileDialog(driver.path("filled.csv"));
        QVERIFY(driver.waitUntilIdle());
        const Table filled = tableOf(readFile(driver.path("filled.csv")));
        QCOMPARE(filled.columns[filled.indexOf(before.title)].missingCount(), 0);
    }
};

COVARIA_TEST(CorrelationsPageTest)

}  // namespace covaria::test

#include "correlations_page_test.moc"
