#include "app/gui/main_window.h"

#include "app/gui/data_page.h"
#include "app/gui/navigator.h"
#include "app/gui/opener.h"
#include "app/gui/preferences.h"
#include "app/gui/report_export.h"
#include "app/gui/welcome_page.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/labels.h"
#include "widgets/save_dialog.h"
#include "widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>
#include <QStackedWidget>
#include <QStatusBar>

namespace covaria {
namespace {

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

}  // namespace

MainWindow::MainWindow()
    : stack_(new QStackedWidget), navigator_(new Navigator(workspace_, jobs_)),
      opener_(new Opener(workspace_, jobs_, this)), export_(new ReportExport(workspace_, jobs_, this)),
      banner_(new QWidget), bannerText_(new ParagraphLabel(Paragraph::Tone::Warning)),
      retry_(new QPushButton(Tr::tr("Import settings…"))), summary_(new QLabel), response_(new QComboBox) {
    auto* welcome = new WelcomePage(preferences::recentFiles());
    stack_->addWidget(welcome);
    stack_->addWidget(navigator_);
    auto* dismiss = new QPushButton(Tr::tr("Dismiss"));
    auto* bannerLayout = new QHBoxLayout(banner_);
    bannerLayout->addWidget(bannerText_, 1);
    bannerLayout->addWidget(retry_);
    bannerLayout->addWidget(dismiss);
    retry_->setObjectName("retryImport");
    bannerText_->setObjectName("windowBanner");
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(banner_);
    layout->addWidget(stack_, 1);
    banner_->hide();

    createFileMenu();
    createAnalysisMenu();
    createViewAndHelpMenus();
    createToolBar();
    createStatusBar();
    updateActions();
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/covaria.svg"));
    resize(1340, 700);

    connect(dismiss, &QPushButton::clicked, banner_, &QWidget::hide);
    connect(retry_, &QPushButton::clicked, opener_, &Opener::retryWithSettings);
    connect(opener_, &Opener::started, banner_, &QWidget::hide);
    connect(opener_, &Opener::failed, this, &MainWindow::showError);
    connect(navigator_->dataPage(), &DataPage::importSettingsRequested, opener_, &Opener::editSettings);
    connect(navigator_->dataPage(), &DataPage::rereadRequested, opener_, &Opener::reread);
    connect(welcome, &WelcomePage::browseRequested, openAction_, &QAction::trigger);
    connect(welcome, &WelcomePage::fileChosen, this, &MainWindow::openFile);
    connect(welcome, &WelcomePage::exampleChosen, this, &MainWindow::openExample);
    connect(navigator_, &Navigator::responseNeeded, this, &MainWindow::askForResponse);
    connect(navigator_, &Navigator::filesWritten, this, [this](const QStringList& paths) {
        statusBar()->showMessage(Tr::tr("Written: %1.").arg(QDir::toNativeSeparators(formatList(paths, 3))),
                                 15'000);
    });
    connect(navigator_, &Navigator::changed, this, &MainWindow::updateActions);
    connect(&jobs_, &JobQueue::changed, this, &MainWindow::updateActions);
    connect(&workspace_, &Workspace::dataChanged, this, &MainWindow::showData);
    connect(export_, &ReportExport::failed, this, [this](const QString& message) { showError(message); });
    connect(export_, &ReportExport::written, this, [this](const QString& path) {
        statusBar()->showMessage(Tr::tr("The report is in %1.").arg(QDir::toNativeSeparators(path)), 15'000);
    });
}

MainWindow::~MainWindow() {
    // The pages use the workspace and the jobs, which would otherwise go first.
    navigator_->disconnect(this);
    delete navigator_;
}

void MainWindow::openFile(const QString& path) {
    opener_->open({path});
}

void MainWindow::openExample(const QString& key) {
    opener_->openExample(key);
}

void MainWindow::showData() {
    const Table& table = workspace_.table();
    const QSignalBlocker blocker(response_);
    response_->clear();
    for (int j = 0; j < table.columnCount(); ++j) {
        if (canBeResponse(table.columns[j])) {
            response_->addItem(printable(table.columns[j].name), j);
        }
    }
    setWindowTitle(printable(table.name).replace("[*]", "[*][*]"));
    summary_->setText(printable(workspace_.data().summary));
    stack_->setCurrentWidget(navigator_);
    updateActions();
}

void MainWindow::analyse() {
    if (workspace_.roles().response) {
        navigator_->runAll();
    } else {
        askForResponse();
    }
}

void MainWindow::askForResponse() {
    if (response_->count() == 0) {
        showError(Tr::tr("No column holds numbers or two categories, so there is nothing to explain."));
        return;
    }
    statusBar()->showMessage(Tr::tr("Choose a response first: the column that you want to explain."), 8000);
    response_->setFocus();
    response_->showPopup();
}

void MainWindow::askToExport() {
    QFileDialog* dialog = saveDialog(this, Tr::tr("Export report"),
                                     {Tr::tr("PDF document (*.pdf)"), Tr::tr("Web page (*.html)")});
    dialog->setDirectory(lastFolder());
    dialog->selectFile(Tr::tr("%1 report").arg(QFileInfo(workspace_.table().name).baseName()));
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) {
        banner_->hide();
        std::vector<Document> sections;
        for (const AnalysisPage* page : navigator_->analysisPages()) {
            if (page->result()) {
                sections.push_back(page->reportSection());
            }
        }
        export_->start(sections, path);
    });
    dialog->open();
}

void MainWindow::showError(const QString& message, bool settingsMayHelp) {
    retry_->setVisible(settingsMayHelp);
    bannerText_->setText(message);
    banner_->show();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    openFile(droppedFile(*event));
}

}  // namespace covaria
