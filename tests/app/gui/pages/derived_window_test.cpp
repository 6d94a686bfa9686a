#include "core/io/table_writer.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/batch_traces.h"
#include "widgets/plots/plot_view.h"

#include <QListWidget>
#include <QPushButton>

namespace covaria::test {

class DerivedWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aDerivedDriverIsKeptAsAColumnWithOneClick() {
        WindowDriver driver;
        driver.openExample("lathe");
        driver.goTo("Findings");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "The variability of “Bore error” depends on “Fixture=F3”.");
        const QList<QPushButton*> offers = driver.findAll<QPushButton>("offer");
        const auto keep = std::ranges::find(offers, "Keep it as a column", &QPushButton::text);
        QVERIFY(keep != offers.end());
        (*keep)->click();
        driver.goTo("Data");
        const auto kept = [&] {
            return driver.find<QListWidget>("columns")->findItems("time since", Qt::MatchStartsWith).size();
        };
        AWAIT_EQUAL(kept(), 1);
        driver.trigger("undo");
        AWAIT_EQUAL(kept(), 0);
    }

    void exploreOverlaysTheBatchesOfAJoinedTrace() {
        WindowDriver driver;
        const BatchTraces plant(30);
        io::writeTable(plant.batches, driver.path("batches.csv"), RunContext());
        io::writeTable(plant.traces, driver.path("traces.csv"), RunContext());
        driver.open(driver.path("batches.csv"));
        driver.trigger("join");
        driver.answerFileDialog(driver.path("traces.csv"));
        driver.awaitCombination();
        driver.combine();
        driver.chooseResponse("y");
        driver.goTo("Explore");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(std::get<XyPlot>(driver.find<widgets::PlotView>("tracePlot")->plot()).guides.size(), 4U);
        driver.click("keepTraces");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "Each batch is stretched so that its phases line up");
    }
};

COVARIA_TEST(DerivedWindowTest)

}  // namespace covaria::test

#include "derived_window_test.moc"
