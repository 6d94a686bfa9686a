#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "widgets/document_view.h"
#include "widgets/plots/plot_view.h"

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>

namespace covaria::test {

class Screenshots : public QObject {
    Q_OBJECT

    static bool shoot(QWidget& widget, const QString& name, const QRect& part = {0, 0, -1, -1}) {
        QTest::qWait(300);
        return widget.grab(part)
            .toImage()
            .convertToFormat(QImage::Format_RGB888)
            .save(sourcePath("docs/images/" + name + ".png"), nullptr, 0);
    }

    /// The part of the page in sight that those plots span.
    static bool shootPlots(WindowDriver& driver, const QString& name, const QStringList& titles) {
        QTest::qWait(300);
        QWidget* page = driver.find<widgets::DocumentView>()->widget();
        QRect part;
        for (const widgets::PlotView* view : page->findChildren<widgets::PlotView*>()) {
            if (titles.contains(titleOf(view->plot()))) {
                part |= QRect(view->mapTo(page, QPoint()), view->size());
            }
        }
        return part.isValid() && shoot(*page, name, part);
    }

private slots:
    /// Follows the tutorial, and writes its pictures.
    void tutorial() {
        WindowDriver driver;
        driver.window().resize(1280, 720);
        driver.openExample("steel");
        QVERIFY(shoot(driver.window(), "data"));
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle() && shoot(driver.window(), "findings"));
        driver.goTo("Correlations");
        QVERIFY(shoot(driver.window(), "correlations") &&
                shootPlots(driver, "graph", {"Which columns explain which"}));
        driver.goTo("Missing");
        QVERIFY(shootPlots(driver, "gaps", {"Where the gaps are"}));
        driver.goTo("CLERE 1");
        QVERIFY(shootPlots(driver, "traces", {"Intercept", "Variances"}));
        driver.goTo("CorReg 1");
        QVERIFY(shootPlots(driver, "errors", {"Lasso: error", "Lasso: complexity"}));
        driver.goTo("What-if");
        QVERIFY(driver.waitUntilIdle());
        QTest::keyClicks(driver.find<QLineEdit>("target"), "5");
        driver.click("suggest");
        QVERIFY(driver.waitUntilIdle() && shoot(driver.window(), "what-if"));
        driver.clickTool("export");
        AWAIT(driver.find<QListWidget>("reportPages")->count() > 0);
        QVERIFY(shoot(*driver.find<QDialog>(), "report"));
    }

    void exploring() {
        WindowDriver driver;
        driver.window().resize(1280, 860);
        driver.openExample("plant");
        driver.goTo("Explore");
        QVERIFY(driver.waitUntilIdle());
        driver.drag("trendPlot", {0.6, 0.4, 0.1, 0.1});
        QVERIFY(shoot(driver.window(), "explore"));
    }

    void twoFiles() {
        WindowDriver driver;
        driver.openExample("polymer");
        driver.awaitCombination();
        QVERIFY(shoot(*driver.find<QDialog>(), "join"));
    }
};

COVARIA_TEST(Screenshots)

}  // namespace covaria::test

#include "screenshots.moc"
