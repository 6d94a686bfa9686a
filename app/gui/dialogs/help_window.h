#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace covaria::gui {

/// The manual, which is built into the program.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    /// Such as "methods.md#regression-tree".
    void showTopic(const QString& topic);

private:
    QTextBrowser* browser_;
    QListWidget* contents_;
    QString page_;
};

}  // namespace covaria::gui
