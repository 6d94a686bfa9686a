#include "core/io/csv_writer.h"
#include "core/simulation/examples.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"
#include "widgets/plots/graph_view.h"
#include "widgets/tables/table_view.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QSettings>
#include <QSpinBox>
#include <QTextBrowser>
#include <QTranslator>

#include <numeric>

namespace covaria::test {

class WindowTest : public QObject {
    Q_OBJECT

    using State = gui::AnalysisPage::State;

    static QString exampleFile(const WindowDriver& driver, const QString& key) {
        io::writeCsv(simulation::findExample(key).generate(), driver.path(key + ".csv"));
        return driver.path(key + ".csv");
    }

    static bool showsBands(WindowDriver& driver) {
        return std::ranges::any_of(driver.findAll<widgets::PlotView>(), [](const widgets::PlotView* view) {
            const auto* plot = std::get_if<XyPlot>(&view->plot());
            return plot != nullptr && !plot->bands.empty();
        });
    }

    /// Marks whatever passes through translation.
    class MarkingTranslator : public QTranslator {
    public:
        bool isEmpty() const override { return false; }
        QString translate(const char* context, const char* source, const char* /*note*/,
                          int /*count*/) const override {
            return QByteArrayView(context) == "Tr" ? u'«' + QString(source) : QString();
        }
    };

    static QStringList wordsIn(const QWidget& window) {
        QStringList texts;
        for (const QLabel* label : window.findChildren<QLabel*>()) {
            texts << label->text();
        }
        for (const QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
            texts << button->text();
        }
        for (const QAction* action : window.findChildren<QAction*>()) {
            texts << action->text();
        }
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            texts << widget->toolTip() << widget->accessibleName();
        }
        return texts;
    }

private slots:
    void init() { QSettings().clear(); }

    void fromAFileToAReport() {
        WindowDriver driver;
        CHECK_CONTAINS(driver.visibleText(), "Drop one or more CSV");
        driver.open(exampleFile(driver, "steel"));
        CHECK_CONTAINS(driver.visibleText(), "steel.csv: 1,200 rows, 42 columns");
        driver.chooseResponse("Scale defects");
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "“Scale defects” mainly rises with “Soak temperature”");
        driver.trigger("runAll");
        QVERIFY(driver.waitUntilIdle());
        for (const char* name : {"Missing", "Correlations", "CorReg 1", "CLERE 1", "Compare"}) {
            QCOMPARE(driver.goTo(name)->state(), State::Current);
            QVERIFY2(!driver.findAll<widgets::PlotView>().isEmpty(), name);
        }
        QVERIFY(showsBands(driver));

        for (const QString& report : {driver.path("report.pdf"), driver.path("report.html")}) {
            driver.clickTool("export");
            driver.find<QComboBox>("reportLength")->setCurrentIndex(1);
            AWAIT(driver.find<QListWidget>("reportPages")->count() >= 6);
            driver.click("writeReport");
            driver.answerFileDialog(report);
            AWAIT(driver.findAll<QDialog>().isEmpty());
        }
        QVERIFY(readFile(driver.path("report.pdf")).startsWith("%PDF"));
        QVERIFY(readFile(driver.path("report.pdf")).count("/Type /Page\n") >= 6);
        CHECK_CONTAINS(readFile(driver.path("report.html")), "Descaler flow = ");
    }

    void aFileThatTheDesktopHandsOverIsOpened() {
        WindowDriver driver;
        QFileOpenEvent event(exampleFile(driver, "kiln"));
        QCoreApplication::sendEvent(QCoreApplication::instance(), &event);
        AWAIT(driver.window().windowTitle().contains("kiln"));
    }

    void tracesGrowLiveAndTheRunCanBeCancelled() {
        WindowDriver driver;
        driver.openExample("wide");
        const gui::AnalysisPage* page = driver.startEndlessRun();
        AWAIT_EQUAL(driver.findAll<widgets::PlotView>().size(), 4);
        const auto traced = [&] {
            return std::get<XyPlot>(driver.find<widgets::PlotView>()->plot()).series[0].x.back();
        };
        const double first = traced();
        AWAIT(traced() > first);
        driver.click("cancel");
        QCOMPARE(page->state(), State::Empty);

        // Jobs run one at a time, so this one ends only if the worker really stopped.
        driver.goTo("Missing");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "No value is missing");
    }

    void aChangeMarksAResultOutOfDate() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("a.csv"), "a,b,y\n1,5,2\n2,3,4.5\n4,4,8\n7,1,14\n"));
        driver.chooseResponse("y");
        const gui::AnalysisPage* page = driver.goTo("CorReg 1");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        driver.click("refit");
        CHECK_CONTAINS(driver.visibleText(), "out of date");
        driver.click("refit");
        QCOMPARE(page->state(), State::Current);

        driver.goTo("Data");
        driver.find<QListWidget>("columns")->item(1)->setCheckState(Qt::Unchecked);
        QCOMPARE(driver.goTo("CorReg 1")->state(), State::OutOfDate);
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(page->result()->json["coefficients"].toObject().keys(), QStringList{"a"});
    }

    void badInputIsExplainedInPlaceAndNothingIsLost() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("a.csv"), "<b>x</b>,y\n1,2\n1,4\n1,5\n"));
        driver.open(writeFile(driver.path("broken.xlsx"), "PK\3\4 and no more"));
        CHECK_CONTAINS(driver.find<QLabel>("windowBanner")->text(), "Cannot open broken.xlsx");
        QCOMPARE(driver.window().workspace().table().name, "a.csv");

        driver.clickTool("analyse");
        QVERIFY(!driver.window().jobs().busy());
        driver.chooseResponse("<b>x</b>");
        driver.clickTool("analyse");
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.find<QLabel>("pageBanner")->text(), "“<b>x</b>” is constant");
        QCOMPARE(driver.find<QLabel>("pageBanner")->textFormat(), Qt::PlainText);
    }

    void theTableScrollsToItsMillionthRow() {
        WindowDriver driver;
        Table table{"big",
                    {{.name = "x", .values = std::vector<double>(1'000'000, 2.5)}},
                    std::vector<std::int32_t>(1'000'000)};
        std::iota(table.sourceRows.begin(), table.sourceRows.end(), 2);
        driver.window().workspace().setData(gui::OpenedData::of(table, {}), {});
        auto* view = driver.find<widgets::TableView>("dataTable");
        QTest::keyClick(view, Qt::Key_Down);
        QTest::keyClick(view, Qt::Key_End, Qt::ControlModifier);
        AWAIT(view->rowAt(0) > 999'900);
        QCOMPARE(view->model()->headerData(999'999, Qt::Vertical), "1,000,001");
    }

    void everyTextIsTranslatable() {
        MarkingTranslator translator;
        QCoreApplication::installTranslator(&translator);
        WindowDriver driver;
        driver.openExample("steel");
        driver.trigger("runAll");
        QVERIFY(driver.waitUntilIdle());
        for (const gui::AnalysisPage* page : driver.window().navigator().analysisPages()) {
            driver.window().navigator().showPage(page);
        }
        QStringList unmarked = wordsIn(driver.window());
        QVERIFY(unmarked.size() > 500);
        // Qt has its own translations of the buttons that scroll tabs.
        unmarked.removeIf([&](const QString& text) {
            return text.isEmpty() || text.contains(u'«') ||
                   QStringList{"Covaria", "English", "Français", "Scroll Left", "Scroll Right"}.contains(
                       text) ||
                   driver.window().workspace().table().find(text);
        });
        QCOMPARE(unmarked.join(u'|'), "");
    }

    void theReportTakesATitleAndTheChosenSectionsInOrder() {
        WindowDriver driver;
        driver.open(writeFile(driver.path("a.csv"), "a,b,y\n1,5,2\n2,3,4.5\n4,4,8\n7,1,14\n"));
        driver.goTo("Missing");
        driver.chooseResponse("y");
        driver.goTo("Findings");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        driver.goTo("Missing");
        QVERIFY(driver.waitUntilIdle());
        driver.clickTool("export");
        auto* sections = driver.find<QListWidget>("reportSections");
        AWAIT_EQUAL(sections->count(), 4);
        driver.find<QComboBox>("reportLength")->setCurrentIndex(1);
        QTest::keyClicks(driver.find<QLineEdit>("reportTitle"), "Week <7>");
        sections->item(2)->setCheckState(Qt::Unchecked);
        sections->setCurrentRow(3);
        driver.click("sectionUp");
        driver.click("sectionUp");
        driver.click("writeReport");
        driver.answerFileDialog(driver.path("r.html"));
        AWAIT(driver.findAll<QDialog>().isEmpty());
        const QString html = readFile(driver.path("r.html"));
        CHECK_CONTAINS(html, "<h1>Week &lt;7&gt;</h1>");
        QVERIFY(!html.contains("No value is missing"));
        CHECK_CONTAINS(html, "4 rows, 3 columns");
        QVERIFY(html.lastIndexOf("4 rows, 3 columns") < html.lastIndexOf("The models that were tried"));
        CHECK_CONTAINS(html.mid(html.lastIndexOf("How to repeat this")),
                       "covaria-cli analyse a.csv --response y --seed 1");
    }

    void regimesJoinTheTable() {
        WindowDriver driver;
        driver.openExample("kiln");
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        const Index columns = driver.window().workspace().table().columnCount();
        driver.click("addColumn");
        QCOMPARE(driver.window().workspace().table().columns.at(columns).missingCount(), 0);
        QVERIFY(!driver.window().workspace().isUsed(columns));
    }

    void aSimulationNeedsNoData() {
        WindowDriver driver;
        driver.trigger("simulate");
        driver.find<QSpinBox>("replicates")->setValue(2);
        driver.click("run");
        QVERIFY(driver.waitUntilIdle());
        QVERIFY(showsBands(driver));
    }

    void helpOpensOnThePageInSight() {
        WindowDriver driver;
        driver.openExample("steel");
        const QList<std::pair<QString, QString>> topics{
            {"Data", "Working with data"}, {"Findings", "Findings"}, {"Missing", "Gaps"},
            {"Correlations", "CorReg"},    {"CorReg 1", "Methods"},  {"CLERE 1", "CLERE"},
            {"Compare", "Comparing"},      {"What-if", "What-if"}};
        for (const auto& [page, title] : topics) {
            driver.goTo(page);
            driver.trigger("help");
            QCOMPARE(driver.find<QTextBrowser>("manual")->toPlainText().section(u'\n', 0, 0), title);
        }
    }

    void everyControlHasAName() {
        WindowDriver driver;
        driver.openExample("steel");
        driver.trigger("runAll");
        QVERIFY(driver.waitUntilIdle());
        for (const char* page : {"Data", "Findings", "Missing", "Correlations", "CorReg 1", "CLERE 1",
                                 "Compare", "What-if", "Predict"}) {
            driver.goTo(page);
            for (QWidget* widget : driver.findAll<QWidget>()) {
                const bool takesKeys =
                    (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr;
                QVERIFY2(
                    !takesKeys ||
                        !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                    QByteArray(page) + ' ' + widget->metaObject()->className() + ' ' +
                        widget->objectName().toUtf8());
            }
        }
    }

    void tabGoesThroughTheSettingsBeforeRun() {
        WindowDriver driver;
        driver.openExample("steel");
        driver.goTo("CLERE 1");
        driver.find<QComboBox>("method")->setFocus();
        QStringList visited;
        for (int step = 0; step < 7; ++step) {
            QTest::keyClick(driver.window().focusWidget(), Qt::Key_Tab);
            visited << driver.window().focusWidget()->objectName();
        }
        QCOMPARE(visited.join(u' '), "model criterion groups max-groups sparse advanced run");
    }
};

COVARIA_TEST(WindowTest)

}  // namespace covaria::test

#include "window_test.moc"
