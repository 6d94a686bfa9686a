#pragma once

#include <QWidget>

class QVBoxLayout;

namespace covaria::gui {

/// What the window shows while nothing is open: a drop target, recent files and the examples.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(const QStringList& recentFiles);

signals:
    void browseRequested();
    void fileChosen(const QString& path);
    void exampleChosen(const QString& key);

private:
    QWidget* createDropTarget() const;
    QVBoxLayout* createExamples();
    QVBoxLayout* createRecent(const QStringList& recentFiles);
};

}  // namespace covaria::gui
