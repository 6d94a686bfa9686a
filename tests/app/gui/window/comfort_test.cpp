#include "app/gui/window/page_list.h"
#include "app/gui/work/preferences.h"
#include "app/report/formats.h"
#include "core/text/glossary.h"
#include "tests/app/gui/window_driver.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"
#include "widgets/forms/side_panel.h"
#include "widgets/style/window_size.h"

#include <QComboBox>
#include <QCommandLinkButton>
#include <QHelpEvent>
#include <QScreen>
#include <QScrollBar>
#include <QTableView>
#include <QTextBrowser>
#include <QToolTip>

namespace covaria::test {

class ComfortTest : public QObject {
    Q_OBJECT

    static void press(WindowDriver& driver, Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(driver.window().windowHandle(), key, modifiers);
    }

    static QString pageInSight(WindowDriver& driver) {
        return driver.find<gui::PageList>()->currentItem()->text(0);
    }

    static Document hinting() {
        Document document{"Title"};
        document.addFinding("Read “Flow (--raw)” as text (--type).");
        document.addTable({"Table",
                           {{"Residual", ResultTable::Format::Text, "It is in rows (--time)."}},
                           {{"It acts later (--max-delay)."}, {"Flow (--raw)"}}});
        return document;
    }

    static QString definitionOf(const QString& term) {
        return Glossary::of().mentionsIn(term).at(0).entry->definition.toHtmlEscaped();
    }

private slots:
    void noExampleIsCutShort() {
        gui::preferences::addRecentFile(QString(80, u'd') + u'/' + QString(80, u'f'));
        WindowDriver driver;
        for (const QSize size : {QSize(900, 500), QSize(1366, 705)}) {
            driver.window().resize(size);
            QTest::qWait(50);
            for (const QWidget* button : driver.findAll<QCommandLinkButton>()) {
                QVERIFY(button->height() >= button->heightForWidth(button->width()));
            }
        }
        QCOMPARE(driver.find<QScrollArea>()->verticalScrollBar()->maximum(), 0);
    }

    void theResponseBoxFollowsTheTheme() {
        gui::preferences::setDarkTheme(false);
        WindowDriver driver;
        driver.openExample("steel");
        auto* box = driver.find<QComboBox>("response");
        for (const bool dark : {true, false}) {
            driver.trigger("dark");
            QCoreApplication::processEvents();
            QCOMPARE(box->grab().toImage().pixelColor(box->width() - 30, 4).lightness() < 128, dark);
            QCOMPARE(box->view()->palette().color(QPalette::Base).lightness() < 128, dark);
        }
    }

    void ctrlTabGoesRoundThePages() {
        WindowDriver driver;
        QVERIFY(QTest::qWaitForWindowActive(&driver.window()));
        press(driver, Qt::Key_Tab, Qt::ControlModifier);
        driver.openExample("steel");
        driver.goTo("Data");
        driver.find<QWidget>("dataTable")->setFocus();
        press(driver, Qt::Key_Tab, Qt::ControlModifier);
        QCOMPARE(pageInSight(driver), "Explore");
        press(driver, Qt::Key_Backtab, Qt::ControlModifier | Qt::ShiftModifier);
        press(driver, Qt::Key_Backtab, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(pageInSight(driver), "Capability");
        press(driver, Qt::Key_Tab, Qt::ControlModifier);
        QCOMPARE(pageInSight(driver), "Data");
        // Its tabs would take the same keys.
        driver.goTo("What-if");
        driver.find<QTabBar>()->setFocus();
        press(driver, Qt::Key_Tab, Qt::ControlModifier);
        QCOMPARE(pageInSight(driver), "Predict");
    }

    void f6GoesRoundThePanes() {
        WindowDriver driver;
        QVERIFY(QTest::qWaitForWindowActive(&driver.window()));
        driver.openExample("steel");
        driver.goTo("CLERE 1");
        QWidget* const list = driver.find<gui::PageList>();
        const auto focusIsIn = [&](const QWidget* pane) {
            return pane->isAncestorOf(driver.window().focusWidget());
        };
        const QWidget* panel = driver.find<QWidget>(widgets::sidePanelName);
        list->setFocus();
        press(driver, Qt::Key_F6);
        QVERIFY(focusIsIn(driver.window().navigator().currentAnalysis()) && !focusIsIn(panel));
        press(driver, Qt::Key_F6);
        QCOMPARE(driver.window().focusWidget(), driver.find<QComboBox>("method"));
        press(driver, Qt::Key_F6);
        QVERIFY(focusIsIn(driver.find<QComboBox>("response")->parentWidget()));
        press(driver, Qt::Key_F6, Qt::ShiftModifier);
        QVERIFY(focusIsIn(panel));
        press(driver, Qt::Key_F6);
        press(driver, Qt::Key_F6);
        QVERIFY(list->hasFocus());
    }

    void aPageShowsNoFlagAndDefinesItsTerms() {
        widgets::DocumentView view;
        view.show();
        view.setDocument(hinting());
        AWAIT(view.complete());
        QCOMPARE(view.findChild<QLabel*>()->text(), "Read “Flow (--raw)” as text.");
        const QAbstractItemModel& table = *view.findChild<QTableView*>()->model();
        QCOMPARE(table.index(0, 0).data().toString(), "It acts later.");
        QCOMPARE(table.index(1, 0).data().toString(), "Flow (--raw)");
        const QString tip = table.headerData(0, Qt::Horizontal, Qt::ToolTipRole).toString();
        CHECK_CONTAINS(tip, "It is in rows.");
        CHECK_CONTAINS(tip, definitionOf("residual"));

        widgets::ParagraphLabel label(Paragraph::Tone::Plain, "Autocorrelation is high.");
        label.resize(400, 40);
        label.show();
        QVERIFY(QTest::qWaitForWindowExposed(&label));
        const QPoint point(12, label.height() / 2);
        QHelpEvent hover(QEvent::ToolTip, point, label.mapToGlobal(point));
        QCoreApplication::sendEvent(&label, &hover);
        CHECK_CONTAINS(QToolTip::text(), definitionOf("autocorrelation"));
        QToolTip::hideText();
    }

    void aSettingsHelpShowsNoFlagAndDefinesItsTerms() {
        widgets::OptionsForm form(
            Settings({OptionSpec::flag("quick", "Quick", "It skips cross-validation (--folds).")}), {});
        form.show();
        CHECK_CONTAINS(form.findChild<QWidget*>("quick")->toolTip(), "It skips cross-validation.");
        CHECK_CONTAINS(form.findChild<QWidget*>("quick")->toolTip(), definitionOf("cross-validation"));
    }

    void aWindowOpensWithinTheScreen() {
        QWidget window;
        const QSize room = window.screen()->availableSize();
        QVERIFY(widgets::resizeWithinScreen(window, room / 2));
        QCOMPARE(window.size(), room / 2);
        QVERIFY(!widgets::resizeWithinScreen(window, {room.width() / 2, room.height()}));
        QCOMPARE(window.width(), room.width() / 2);
        QVERIFY(window.height() < room.height() && window.height() > room.height() * 9 / 10);
    }

    void theHelpMenuOpensTheGlossary() {
        WindowDriver driver;
        driver.trigger("glossary");
        CHECK_CONTAINS(driver.find<QTextBrowser>("manual")->toPlainText(),
                       Glossary::of().entries().back().definition);
    }

    void anErrorShowsNoFlag() {
        WindowDriver driver;
        driver.openExample("steel");
        emit driver.window().workspace().failed("Name the time column (--time).");
        QCOMPARE(driver.find<QLabel>("windowBanner")->text(), "Name the time column.");
    }

    void aReportShowsNoFlag() {
        const QString page = QString::fromUtf8(
            report::reportHtml(report::Report({.title = "Title", .entries = {{"Name", hinting()}}})));
        CHECK_CONTAINS(page, "Read “Flow (--raw)” as text.");
        CHECK_CONTAINS(page, "It acts later.");
        QCOMPARE(page.count("(--"), page.count("Flow (--raw)"));
    }
};

COVARIA_TEST(ComfortTest)

}  // namespace covaria::test

#include "comfort_test.moc"
