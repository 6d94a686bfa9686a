#include "tests/app/gui/window_driver.h"

#include "app/gui/dialogs/combine/combine_dialog.h"
#include "app/gui/pages/what_if/what_if_page.h"
#include "app/gui/window/project_keeper.h"
#include "app/gui/work/preferences.h"
#include "widgets/document_view.h"
#include "widgets/plots/plot_view.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>
#include <QToolBar>
#include <QToolButton>
#include <QTreeWidget>

namespace covaria::test {

WindowDriver::WindowDriver() {
    gui::preferences::applyTheme();
    window_.show();
    require(QTest::qWaitForWindowExposed(&window_), "the window must open");
}

void WindowDriver::click(const QString& buttonName) {
    auto* button = find<QAbstractButton>(buttonName);
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    QCoreApplication::processEvents();
}

void WindowDriver::drag(const QString& plotName, const QRectF& part, Qt::KeyboardModifiers modifiers) {
    auto* view = find<widgets::PlotView>(plotName);
    view->grab();  // It may be out of sight, and so not painted yet.
    const QRectF area = view->figure().area();
    const auto pointAt = [&](const QPointF& share) {
        return (area.topLeft() + QPointF(share.x() * area.width(), share.y() * area.height())).toPoint();
    };
    QTest::mousePress(view, Qt::LeftButton, modifiers, pointAt(part.topLeft()));
    QTest::mouseMove(view, pointAt(part.bottomRight()));
    QTest::mouseRelease(view, Qt::LeftButton, modifiers, pointAt(part.bottomRight()));
}

void WindowDriver::clickTool(const QString& actionName) {
    QTest::mouseClick(find<QToolBar>()->widgetForAction(window_.findChild<QAction*>(actionName)),
                      Qt::LeftButton);
}

void WindowDriver::trigger(const QString& actionName) {
    auto* action = window_.findChild<QAction*>(actionName);
    require(action != nullptr && action->isEnabled(), "the action must be on offer");
    action->trigger();
}

void WindowDriver::answer(QMessageBox::StandardButton button) {
    QTest::mouseClick(find<QMessageBox>()->button(button), Qt::LeftButton);
}

void WindowDriver::openExample(const QString& key) {
    window_.openExample(key);
    require(waitUntilIdle(), "the example must open");
}

gui::AnalysisPage* WindowDriver::startEndlessRun() {
    gui::AnalysisPage* page = goTo("CLERE 1");
    click("advanced");
    find<QSpinBox>("iterations")->setValue(10'000'000);
    click("run");
    return page;
}

void WindowDriver::answerFileDialog(const QString& filePath) {
    auto* dialog = find<QFileDialog>();
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(filePath);
    static_cast<QDialog*>(dialog)->accept();
}

void WindowDriver::answerFileDialog(std::initializer_list<QString> filesOfOneFolder) {
    QStringList names;
    for (const QString& file : filesOfOneFolder) {
        find<QFileDialog>()->setDirectory(QFileInfo(file).path());
        names << u'"' + QFileInfo(file).fileName() + u'"';
    }
    answerFileDialog(names.join(u' '));
}

void WindowDriver::awaitCombination() {
    const auto ready = [this] {
        const QList<gui::CombineDialog*> dialogs = findAll<gui::CombineDialog>();
        return !dialogs.isEmpty() && dialogs.first()->settled();
    };
    require(QTest::qWaitFor(ready, patienceMs), "the preview must come");
}

void WindowDriver::combine() {
    awaitCombination();
    click("combine");
    require(waitUntilIdle(), "the edit must be applied");
}

void WindowDriver::open(const QString& filePath) {
    clickTool("open");
    answerFileDialog(filePath);
    require(waitUntilIdle(), "reading must end");
}

void WindowDriver::chooseResponse(const QString& column) {
    auto* box = find<QComboBox>("response");
    box->hidePopup();
    require(box->findText(column) >= 0, "the response must be on offer");
    box->setCurrentIndex(box->findText(column));
}

gui::AnalysisPage* WindowDriver::goTo(const QString& pageName) {
    auto* list = find<QTreeWidget>("pages");
    const QRect item = list->visualItemRect(list->findItems(pageName, Qt::MatchRecursive).value(0));
    require(item.isValid(), "the page must be listed");
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, item.center());
    QCoreApplication::processEvents();
    return window_.navigator().currentAnalysis();
}

bool WindowDriver::waitUntilIdle() {
    const auto idle = [this] {
        return std::ranges::none_of(window_.findChildren<gui::Page*>(), &gui::Page::busy) &&
               !window_.jobs().busy() && !window_.keeper().busy() && !window_.workspace().busy() && drawn();
    };
    return QTest::qWaitFor(idle, patienceMs);
}

bool WindowDriver::drawn() const {
    return std::ranges::none_of(window_.findChildren<gui::WhatIfPage*>(), &gui::WhatIfPage::busy) &&
           std::ranges::all_of(window_.findChildren<widgets::DocumentView*>(),
                               &widgets::DocumentView::complete);
}

void WindowDriver::shoot(const QString& name) {
    QVERIFY(waitUntilIdle());
    if (qEnvironmentVariableIsSet("COVARIA_PICTURES")) {
        QTest::qWait(300);
        QVERIFY(window_.grab().save(qEnvironmentVariable("COVARIA_PICTURES") + u'/' + name + ".png"));
    }
}

QString WindowDriver::visibleText() {
    QStringList texts;
    for (const QLabel* label : findAll<QLabel>()) {
        texts << label->text();
    }
    return texts.join(u'\n');
}

}  // namespace covaria::test
