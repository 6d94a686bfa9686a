#pragma once

#include "app/gui/job_queue.h"
#include "app/gui/workspace.h"

#include <QMainWindow>

class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace covaria {

class Navigator;
class Opener;
class ReportExport;

/// Its menus and bars are built in window_actions.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// If it cannot be read, the window says why and keeps what it had.
    void openFile(const QString& path);
    void openExample(const QString& key);

    Workspace& workspace() { return workspace_; }
    JobQueue& jobs() { return jobs_; }
    Navigator& navigator() { return *navigator_; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void createFileMenu();
    void createAnalysisMenu();
    void createViewAndHelpMenus();
    void createToolBar();
    void createStatusBar();
    void updateActions();

    void showData();

    void analyse();
    void askForResponse();
    void askToExport();
    void showError(const QString& message, bool settingsMayHelp = false);

    Workspace workspace_;
    JobQueue jobs_;
    QStackedWidget* stack_;
    Navigator* navigator_;
    Opener* opener_;
    ReportExport* export_;
    QWidget* banner_;
    QLabel* bannerText_;
    QPushButton* retry_;
    QLabel* summary_;
    QComboBox* response_;
    QAction* openAction_ = nullptr;
    QAction* settingsAction_ = nullptr;
    QAction* analyseAction_ = nullptr;
    QAction* runAction_ = nullptr;
    QAction* cancelAction_ = nullptr;
    QAction* removeAction_ = nullptr;
    QAction* exportAction_ = nullptr;
    QMenu* addMenu_ = nullptr;
};

}  // namespace covaria
