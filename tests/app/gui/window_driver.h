#pragma once

#include "app/gui/window/main_window.h"
#include "app/gui/window/navigator.h"
#include "tests/support/test.h"

#include <QMessageBox>
#include <QTemporaryDir>

namespace covaria::test {

/// A real window, worked as a user would work it.
class WindowDriver {
public:
    WindowDriver();

    gui::MainWindow& window() { return window_; }
    QString path(const QString& name) const { return folder_.filePath(name); }

    /// The visible child of that name.
    template <typename Widget>
    Widget* find(const QString& name = {}) {
        const QList<Widget*> all = findAll<Widget>(name);
        require(!all.isEmpty(), "the widget must be in sight");
        return all.first();
    }

    template <typename Widget>
    QList<Widget*> findAll(const QString& name = {}) {
        require(drawn() || QTest::qWaitFor([this] { return drawn(); }, patienceMs), "the page must be drawn");
        QList<Widget*> all =
            name.isEmpty() ? window_.findChildren<Widget*>() : window_.findChildren<Widget*>(name);
        all.removeIf([](const Widget* widget) { return !widget->isVisible(); });
        return all;
    }

    void click(const QString& buttonName);
    /// Over a part of a plot's data, given as shares of it.
    void drag(const QString& plotName, const QRectF& part, Qt::KeyboardModifiers modifiers = {});
    void clickTool(const QString& actionName);
    void trigger(const QString& actionName);
    /// Presses that button of the question about unsaved work.
    void answer(QMessageBox::StandardButton button);
    void answerFileDialog(const QString& filePath);
    void answerFileDialog(std::initializer_list<QString> filesOfOneFolder);
    /// Until the dialog that joins or appends is open, and shows its preview.
    void awaitCombination();
    /// Accepts that dialog.
    void combine();
    void open(const QString& filePath);
    void openExample(const QString& key);
    void chooseResponse(const QString& column);
    gui::AnalysisPage* goTo(const QString& pageName);
    bool waitUntilIdle();

    /// Waits until it is idle. With $COVARIA_PICTURES, it then leaves a picture in that folder.
    void shoot(const QString& name);

    /// Starts CLERE on the table at hand, for far longer than any test lasts.
    gui::AnalysisPage* startEndlessRun();

    /// The text of every label in sight.
    QString visibleText();

private:
    bool drawn() const;

    QTemporaryDir folder_;
    gui::MainWindow window_;
};

}  // namespace covaria::test
