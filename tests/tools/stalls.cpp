#include "app/gui/window/project_keeper.h"
#include "core/io/csv_writer.h"
#include "core/simulation/designs.h"
#include "core/simulation/examples.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"
#include "widgets/tables/table_view.h"

#include <QElapsedTimer>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QTextStream>
#include <QTimer>

namespace covaria::test {

class Stalls : public QObject {
    Q_OBJECT

    /// Prints how long a step took, and the longest that the interface thread went without serving a timer.
    static void measure(const QString& name, WindowDriver& driver, const std::function<void()>& step) {
        QElapsedTimer whole;
        QElapsedTimer silence;
        qint64 longest = 0;
        QTimer pulse;
        pulse.setTimerType(Qt::PreciseTimer);
        connect(&pulse, &QTimer::timeout, [&] { longest = std::max(longest, silence.restart()); });
        pulse.start(1);
        whole.start();
        silence.start();
        step();
        while (!driver.waitUntilIdle()) {
        }
        const qint64 took = whole.elapsed();
        QTest::qWait(300);
        QTextStream(stdout) << "| " << name << " | " << took << " ms | " << longest << " ms |" << Qt::endl;
    }

    static void scrollThrough(WindowDriver& driver) {
        for (const QScrollArea* area : driver.findAll<QScrollArea>()) {
            for (QScrollBar* bar = area->verticalScrollBar(); bar->value() < bar->maximum();
                 QTest::qWait(30)) {
                bar->triggerAction(QAbstractSlider::SliderPageStepAdd);
            }
        }
    }

    static void explore(WindowDriver& driver) {
        const auto drag = [&](const char* name, const char* plot, Qt::KeyboardModifiers modifiers) {
            measure(name, driver, [&] { driver.drag(plot, {0.3, 0.3, 0.5, 0.3}, modifiers); });
        };
        measure("Explore", driver, [&] { driver.goTo("Explore"); });
        drag("Zoom", "trendPlot", Qt::ControlModifier);
        drag("Pan", "trendPlot", Qt::ShiftModifier);
        drag("Select by value", "scatterPlot", {});
        drag("Select a period", "trendPlot", {});
        measure("Exclude it", driver, [&] { driver.click("excludeSelection"); });
        measure("Undo", driver, [&] { driver.window().workspace().undo(); });
        measure("Changes", driver, [&] { driver.goTo("Changes")->run(); });
        measure("Scroll", driver, [&] { scrollThrough(driver); });
    }

private slots:
    void longestStallInAMillionRows() {
        WindowDriver driver;
        Random random(1);
        const Matrix x = slowColumns(1'000'000, 6, 0.95, random);
        io::writeCsv(simulation::numberedTable(x.leftCols(5), x.col(5)), driver.path("log.csv"));
        driver.open(driver.path("log.csv"));
        explore(driver);
    }
    void longestStall_data() {
        QTest::addColumn<int>("rows");
        QTest::addColumn<int>("columns");
        QTest::newRow("plant") << 3000 << 205;
        QTest::newRow("long") << 100'000 << 200;
    }

    void longestStall() {
        QFETCH(const int, rows);
        QFETCH(const int, columns);
        WindowDriver driver;
        Random random(1);
        const simulation::Simulated data =
            simulation::simulate({simulation::StudyDesign::SubRegressions, rows, columns, 0.9}, 0, random);
        Table table = simulation::numberedTable(data.x, data.y);
        for (int gap = 0; gap < rows / 10; ++gap) {
            table.columns[random.below(20)].values[random.below(rows)] = missingValue;
        }
        io::writeCsv(table, driver.path("plant.csv"));
        measure("Open", driver, [&] { driver.window().openFile(driver.path("plant.csv")); });
        measure("Choose the response", driver, [&] { driver.chooseResponse("y"); });
        measure("Sort", driver, [&] { driver.window().workspace().sortBy("y", true); });
        measure("Exclude a row", driver, [&] { driver.window().workspace().excludeRows({5}, true); });
        explore(driver);
        measure("Analyse", driver, [&] { driver.clickTool("analyse"); });
        measure("Scroll", driver, [&] { scrollThrough(driver); });
        for (const char* name : {"Missing", "Correlations", "CorReg 1", "CLERE 1", "Predict"}) {
            measure(name, driver, [&] { driver.goTo(name)->run(); });
            measure("Scroll", driver, [&] { scrollThrough(driver); });
        }
        measure("What-if", driver, [&] { driver.goTo("What-if"); });
        measure("Move a slider", driver, [&] { QTest::keyClick(driver.find<QSlider>(), Qt::Key_End); });
        measure("Reach a target", driver, [&] {
            auto* target = driver.find<QLineEdit>("target");
            target->setText("1");
            QTest::keyClick(target, Qt::Key_Return);
            QTest::qWait(1000);
        });
        measure("Save", driver, [&] { driver.window().keeper().autosave(); });
        measure("Report preview", driver, [&] {
            driver.clickTool("export");
            AWAIT(driver.find<QListWidget>("reportPages")->count() > 0);
        });
    }
};

COVARIA_TEST(Stalls)

}  // namespace covaria::test

#include "stalls.moc"
