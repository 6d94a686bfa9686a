#include "core/base/random.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "widgets/plots/plot_view.h"

#include <QComboBox>
#include <QListWidget>
#include <QSettings>

namespace covaria::test {

class FirstScreenTest : public QObject {
    Q_OBJECT

    static QByteArray burrs(std::uint64_t seed, double level) {
        Random random(seed);
        QByteArray file = "Speed,Feed,Burr\n";
        for (int row = 0; row < 120; ++row) {
            const double speed = random.normal(50, 2);
            file += QStringLiteral("%1,%2,%3\n")
                        .arg(speed)
                        .arg(random.normal())
                        .arg(level + speed + random.normal())
                        .toUtf8();
        }
        return file;
    }

    static void analyseBurrs(WindowDriver& driver) {
        driver.open(writeFile(driver.path("first.csv"), burrs(1, 0)));
        driver.chooseResponse("Burr");
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle());
    }

    static QString exported(WindowDriver& driver) {
        driver.click("writeReport");
        QFile::remove(driver.path("report.html"));
        driver.answerFileDialog(driver.path("report.html"));
        require(QTest::qWaitFor([&] { return driver.findAll<QDialog>().isEmpty(); }, patienceMs),
                "it must be written");
        return readFile(driver.path("report.html"));
    }

    static void awaitPreview(WindowDriver& driver) {
        AWAIT(!driver.findAll<QListWidget>("reportPages").isEmpty() &&
              driver.find<QListWidget>("reportPages")->count() > 0);
    }

private slots:
    void init() { QSettings().clear(); }

    void theFourAnswersFitOneScreen_data() {
        QTest::addColumn<QString>("example");
        QTest::newRow("steel") << "steel";
        QTest::newRow("plant") << "plant";
    }

    void theFourAnswersFitOneScreen() {
        QFETCH(const QString, example);
        WindowDriver driver;
        driver.window().resize(1366, 705);
        driver.openExample(example);
        driver.clickTool("analyse");
        driver.shoot("first-screen-" + example);
        const QWidget* opening = driver.find<QWidget>("opening");
        AWAIT_EQUAL(opening->visibleRegion().boundingRect(), opening->rect());
        QCOMPARE(opening->findChildren<widgets::PlotView*>().size(), 2);
        CHECK_CONTAINS(driver.visibleText(), "What comes next?");
    }

    void outOfDateSectionsAreLeftOutUnlessTicked() {
        WindowDriver driver;
        analyseBurrs(driver);
        driver.chooseResponse("Speed");
        driver.clickTool("export");
        awaitPreview(driver);
        driver.shoot("export-out-of-date");
        QString report = exported(driver);
        CHECK_CONTAINS(report, "left out, because the data");
        QVERIFY(!report.contains("rises with"));

        driver.clickTool("export");
        awaitPreview(driver);
        driver.find<QListWidget>("reportSections")
            ->findItems("Findings (out of date)", Qt::MatchExactly)
            .first()
            ->setCheckState(Qt::Checked);
        report = exported(driver);
        CHECK_CONTAINS(report, "rises with");
        CHECK_CONTAINS(report, "Out of date: ");
    }

    void oneClickRunsThemAgain() {
        WindowDriver driver;
        analyseBurrs(driver);
        driver.chooseResponse("Speed");
        driver.clickTool("export");
        awaitPreview(driver);
        driver.click("runAgain");
        AWAIT(!driver.findAll<QComboBox>("reportLength").isEmpty() &&
              driver.find<QComboBox>("reportLength")->isEnabled());
        awaitPreview(driver);
        driver.shoot("export-summary");
        const QString report = exported(driver);
        CHECK_CONTAINS(report, "“Speed” mainly rises with “Burr”");
        QVERIFY(!report.contains("Appendix") && !report.contains("Since the last run"));
    }

    void nextWeeksFileIsComparedWithTheLast() {
        WindowDriver driver;
        analyseBurrs(driver);
        driver.trigger("replaceData");
        driver.answerFileDialog(writeFile(driver.path("second.csv"), burrs(2, 5)));
        AWAIT(driver.visibleText().contains("Since the last run"));
        driver.shoot("since-last-run");
        CHECK_CONTAINS(driver.visibleText(), "The drivers are the same. The response has risen.");
    }
};

COVARIA_TEST(FirstScreenTest)

}  // namespace covaria::test

#include "first_screen_test.moc"
