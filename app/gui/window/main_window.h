#pragma once

#include "app/gui/work/job_queue.h"
#include "app/gui/work/workspace.h"

#include <QMainWindow>

class QComboBox;
class QLabel;

class QStackedWidget;

namespace covaria::gui {

class Banner;
class HelpWindow;
class Navigator;
class Opener;
class Preparer;
class ProjectKeeper;

/// Its menus and bars are built in window_actions.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// If it cannot be read, the window says why and keeps what it had.
    void openFile(const QString& path);
    /// Several tables are offered to be joined or appended.
    void openFiles(const QStringList& paths);
    void openExample(const QString& key);

    Workspace& workspace() { return workspace_; }
    /// The queue that the status bar shows and Cancel ends: that of reading or of the edits while it is busy,
    /// or else of the runs.
    JobQueue& jobs();
    Navigator& navigator() { return *navigator_; }
    ProjectKeeper& keeper() { return *keeper_; }

    /// Offers the work that a crash has left behind, if any.
    void offerRecovery();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    /// macOS tells the application, by an event, of a file that Finder opens.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void createFileMenu();
    void createEditMenu();
    void createAnalysisMenu();
    void createViewAndHelpMenus();
    void createToolBar();
    void createStatusBar();
    void updateActions();

    void connectOpener();
    void connectPreparer();
    void showData();
    void showTitle();
    void showHelp(const QString& topic);
    void announce(const QString& message);

    /// Asks for the response instead, if there is none yet.
    void withResponse(void (Navigator::*run)());
    void askForResponse();
    /// Waits for the pages that are running, unless the user says not to.
    void askToExport();
    void openReportDialog();
    void showError(const QString& message, bool settingsMayHelp = false);

    Workspace workspace_;
    JobQueue jobs_;
    JobQueue reading_;  ///< Its own queue, so that runs go on until the new table really takes their place.
    QStackedWidget* stack_;
    Navigator* navigator_;
    std::unique_ptr<ProjectKeeper> keeper_;
    Opener* opener_;
    Preparer* preparer_;
    Banner* banner_;
    Banner* recovery_;
    Banner* exporting_;
    HelpWindow* help_ = nullptr;
    QLabel* summary_;
    QComboBox* response_;
    QAction* openAction_ = nullptr;
    QAction* saveAction_ = nullptr;
    QAction* settingsAction_ = nullptr;
    QAction* undoAction_ = nullptr;
    QAction* redoAction_ = nullptr;
    QList<QAction*> dataActions_;  ///< Those that only need a table.
    QAction* analyseAction_ = nullptr;
    QAction* runAction_ = nullptr;
    QAction* cancelAction_ = nullptr;
    QAction* removeAction_ = nullptr;
    QAction* exportAction_ = nullptr;
    QMenu* addMenu_ = nullptr;
    bool replacing_ = false;
};

}  // namespace covaria::gui
