#include "app/gui/window/main_window.h"

#include "app/gui/dialogs/help_window.h"
#include "app/gui/dialogs/report_dialog.h"
#include "app/gui/pages/data/data_page.h"
#include "app/gui/pages/data/table_actions.h"
#include "app/gui/pages/welcome_page.h"
#include "app/gui/window/banner.h"
#include "app/gui/window/navigator.h"
#include "app/gui/window/opener.h"
#include "app/gui/window/preparer.h"
#include "app/gui/window/project_keeper.h"
#include "app/gui/work/preferences.h"
#include "core/methods/catalogue.h"
#include "core/simulation/examples.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/style/window_size.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDateTime>
#include <QDir>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QStackedWidget>
#include <QStatusBar>

namespace covaria::gui {
namespace {

QStringList droppedFiles(const QDropEvent& event) {
    QStringList paths = mapped<QList>(event.mimeData()->urls(), &QUrl::toLocalFile);
    paths.removeAll(QString());
    return paths;
}

}  // namespace

MainWindow::MainWindow()
    : stack_(new QStackedWidget), navigator_(new Navigator(workspace_, jobs_)),
      keeper_(std::make_unique<ProjectKeeper>(workspace_, *navigator_, this)),
      opener_(new Opener(workspace_, reading_, this,
                         [this](const std::function<void()>& then) { keeper_->confirmLoss(then); })),
      preparer_(new Preparer(workspace_, reading_, this)), banner_(new Banner("windowBanner")),
      recovery_(new Banner("recoveryBanner")), exporting_(new Banner("exportBanner")), summary_(new QLabel),
      response_(new QComboBox) {
    auto* welcome = new WelcomePage(preferences::recentFiles());
    stack_->addWidget(welcome);
    stack_->addWidget(navigator_);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(recovery_);
    layout->addWidget(banner_);
    layout->addWidget(exporting_);
    layout->addWidget(stack_, 1);

    createFileMenu();
    createEditMenu();
    createAnalysisMenu();
    createViewAndHelpMenus();
    createToolBar();
    createStatusBar();
    updateActions();
    setAcceptDrops(true);
    QCoreApplication::instance()->installEventFilter(this);
    setWindowIcon(QIcon(":/covaria.svg"));
    if (!restoreGeometry(preferences::windowGeometry()) && !widgets::resizeWithinScreen(*this, {1340, 700})) {
        setWindowState(Qt::WindowMaximized);
    }

    connectOpener();
    connectPreparer();
    const auto showFailure = [this](const QString& message) { showError(message); };
    connect(welcome, &WelcomePage::browseRequested, openAction_, &QAction::trigger);
    connect(welcome, &WelcomePage::fileChosen, this, &MainWindow::openFile);
    connect(welcome, &WelcomePage::exampleChosen, this, &MainWindow::openExample);
    connect(navigator_, &Navigator::responseNeeded, this, &MainWindow::askForResponse);
    connect(navigator_, &Navigator::filesWritten, this, [this](const QStringList& paths) {
        announce(Tr::tr("Written: %1.").arg(QDir::toNativeSeparators(formatList(paths, 3))));
    });
    connect(navigator_, &Navigator::changed, this, &MainWindow::updateActions);
    connect(navigator_, &Navigator::failed, this, showFailure);
    connect(&navigator_->dataPage()->tableActions(), &TableActions::failed, this, showFailure);
    connect(&jobs_, &JobQueue::changed, this, &MainWindow::updateActions);
    connect(&workspace_, &Workspace::sourceChanged, exporting_, &QWidget::hide);
    connect(
        &jobs_, &JobQueue::changed, this,
        [this] {
            if (exporting_->isVisible() && !jobs_.busy()) {
                openReportDialog();
            }
        },
        Qt::QueuedConnection);
    connect(&reading_, &JobQueue::changed, &jobs_, &JobQueue::changed);
    connect(&workspace_.jobs(), &JobQueue::changed, &jobs_, &JobQueue::changed);
    connect(&workspace_, &Workspace::dataChanged, this, &MainWindow::showData);
    connect(&workspace_, &Workspace::rolesChanged, this, &MainWindow::updateActions);
    connect(&workspace_, &Workspace::failed, this, showFailure);
    connect(keeper_.get(), &ProjectKeeper::failed, this, showFailure);
    connect(keeper_.get(), &ProjectKeeper::changed, this, &MainWindow::showTitle);
    connect(keeper_.get(), &ProjectKeeper::saved, this, [this](const QString& path) {
        announce(Tr::tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
    });
}

MainWindow::~MainWindow() {
    // The pages use the workspace and the jobs, which would otherwise go first.
    navigator_->disconnect(this);
    jobs_.disconnect(this);
    workspace_.jobs().disconnect();
    keeper_.reset();
    delete navigator_;
}

void MainWindow::connectOpener() {
    connect(opener_, &Opener::started, banner_, &QWidget::hide);
    connect(opener_, &Opener::replacing, this, [this] { jobs_.cancel(); });
    connect(opener_, &Opener::failed, this, &MainWindow::showError);
    connect(opener_, &Opener::projectOpened, keeper_.get(), &ProjectKeeper::adopt);
    connect(opener_, &Opener::exampleOpened, this, [this](const QString& key) {
        if (const QVariantMap model = simulation::findExample(key).model; !model.isEmpty()) {
            navigator_->addModel(methods::findMethod(model["method"].toString()).label, model);
        }
    });
    // A large table takes its place a moment later.
    const auto rerun = [this] {
        if (replacing_ && !workspace_.busy()) {
            replacing_ = false;
            navigator_->refresh();
        }
    };
    connect(opener_, &Opener::replaced, this, [this, rerun] {
        replacing_ = true;
        rerun();
    });
    connect(&workspace_, &Workspace::rolesChanged, this, rerun, Qt::QueuedConnection);
    connect(navigator_->dataPage(), &DataPage::importSettingsRequested, opener_, &Opener::editSettings);
    connect(navigator_->dataPage(), &DataPage::rereadRequested, opener_, &Opener::reread);
    connect(&navigator_->dataPage()->tableActions(), &TableActions::changeRequested, opener_,
            &Opener::changeColumn);
}

void MainWindow::connectPreparer() {
    navigator_->dataPage()->offerActions(preparer_->actions());
    connect(opener_, &Opener::othersOpened, preparer_,
            [this](const std::vector<Source>& files) { preparer_->offer(files); });
    connect(preparer_, &Preparer::swapRequested, opener_, &Opener::startFrom);
    connect(preparer_, &Preparer::failed, this, [this](const QString& message) { showError(message); });
    connect(preparer_, &Preparer::written, this, [this](const QString& path) {
        announce(Tr::tr("Written: %1.").arg(QDir::toNativeSeparators(path)));
    });
}

JobQueue& MainWindow::jobs() {
    if (reading_.busy()) {
        return reading_;
    }
    return workspace_.busy() ? workspace_.jobs() : jobs_;
}

void MainWindow::offerRecovery() {
    const QString path = keeper_->findOrphan();
    if (path.isEmpty()) {
        return;
    }
    const auto discard = [this] {
        keeper_->discardOrphan();
        offerRecovery();
    };
    recovery_->display(Tr::tr("Covaria did not close properly. It kept your unsaved work of %1.")
                           .arg(QLocale().toString(QFileInfo(path).lastModified(), QLocale::ShortFormat)),
                       {{"recover", Tr::tr("Recover it"), [this, path] { opener_->openProject(path); }},
                        {"discardRecovery", Tr::tr("Delete it"), discard}});
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(!keeper_->isModified());
    if (event->isAccepted()) {
        reading_.cancel();
        jobs_.cancel();
        preferences::setWindowGeometry(saveGeometry());
    } else {
        keeper_->confirmLoss([this] { QTimer::singleShot(0, this, &QWidget::close); });
    }
}

void MainWindow::announce(const QString& message) {
    statusBar()->showMessage(message, 15'000);
}

void MainWindow::showHelp(const QString& topic) {
    help_ = help_ ? help_ : new HelpWindow(this);
    help_->showTopic(topic);
}

void MainWindow::showTitle() {
    const QString name =
        keeper_->path().isEmpty() ? workspace_.table().name : QFileInfo(keeper_->path()).fileName();
    setWindowTitle(printable(name).replace("[*]", "[*][*]") + " [*]");
    setWindowModified(keeper_->isModified());
}

void MainWindow::openFile(const QString& path) {
    opener_->open({path});
}

void MainWindow::openFiles(const QStringList& paths) {
    if (!paths.isEmpty()) {
        opener_->openSeveral(paths);
    }
}

void MainWindow::openExample(const QString& key) {
    opener_->openExample(key);
}

void MainWindow::showData() {
    const Table& table = workspace_.table();
    const QSignalBlocker blocker(response_);
    response_->clear();
    for (int j = 0; j < table.columnCount(); ++j) {
        if (canBeAnalysed(table.columns[j])) {
            response_->addItem(printable(table.columns[j].name), j);
        }
    }
    showTitle();
    summary_->setText(printable(workspace_.working().summary));
    stack_->setCurrentWidget(navigator_);
    updateActions();
}

void MainWindow::withResponse(void (Navigator::*run)()) {
    if (workspace_.roles().response) {
        (navigator_->*run)();
    } else {
        askForResponse();
    }
}

void MainWindow::askForResponse() {
    if (response_->count() == 0) {
        showError(Tr::tr("No column holds numbers or categories, so there is nothing to explain."));
        return;
    }
    statusBar()->showMessage(Tr::tr("Choose a response first: the column that you want to explain."), 8000);
    response_->setFocus();
    response_->showPopup();
}

void MainWindow::askToExport() {
    if (!jobs_.busy()) {
        openReportDialog();
        return;
    }
    exporting_->display(Tr::tr("The report will open as soon as the pages that are running have ended."),
                        {{"exportNow", Tr::tr("Do not wait"), [this] { openReportDialog(); }}});
}

void MainWindow::openReportDialog() {
    exporting_->hide();
    auto* dialog = new ReportDialog(keeper_->project(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, dialog] {
        project::ReportLayout layout = dialog->reportLayout();
        layout.outOfDate.clear();
        keeper_->setLayout(layout);
    });
    connect(dialog, &ReportDialog::refreshWanted, this, [this] {
        navigator_->refresh();
        askToExport();
    });
    connect(dialog, &ReportDialog::written, this, [this](const QString& path) {
        announce(Tr::tr("The report is in %1.").arg(QDir::toNativeSeparators(path)));
    });
    dialog->open();
}

void MainWindow::showError(const QString& message, bool settingsMayHelp) {
    const Banner::Choice retry{"retryImport", Tr::tr("Import settings…"),
                               [this] { opener_->retryWithSettings(); }};
    banner_->display(message, settingsMayHelp ? std::vector{retry} : std::vector<Banner::Choice>());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFiles(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    openFiles(droppedFiles(*event));
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::FileOpen) {
        return QMainWindow::eventFilter(watched, event);
    }
    openFile(static_cast<QFileOpenEvent*>(event)->file());
    return true;
}

}  // namespace covaria::gui
