#include "app/gui/main_window.h"

#include "app/gui/navigator.h"
#include "app/gui/preferences.h"
#include "app/gui/report_export.h"
#include "app/gui/welcome_page.h"
#include "core/analysis/import_settings.h"
#include "core/io/import.h"
#include "core/simulation/examples.h"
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

QString lastFolder() {
    return QFileInfo(preferences::recentFiles().value(0)).path();
}

}  // namespace

MainWindow::MainWindow()
    : stack_(new QStackedWidget), navigator_(new Navigator(workspace_, jobs_)),
      export_(new ReportExport(workspace_, jobs_, this)), banner_(new QWidget),
      bannerText_(new ParagraphLabel(Paragraph::Tone::Warning)), summary_(new QLabel),
      response_(new QComboBox) {
    auto* welcome = new WelcomePage(preferences::recentFiles());
    stack_->addWidget(welcome);
    stack_->addWidget(navigator_);
    auto* dismiss = new QPushButton(Tr::tr("Dismiss"));
    auto* bannerLayout = new QHBoxLayout(banner_);
    bannerLayout->addWidget(bannerText_, 1);
    bannerLayout->addWidget(dismiss);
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
    connect(welcome, &WelcomePage::browseRequested, this, &MainWindow::browse);
    connect(welcome, &WelcomePage::fileChosen, this, &MainWindow::openFile);
    connect(welcome, &WelcomePage::exampleChosen, this, &MainWindow::openExample);
    connect(navigator_, &Navigator::responseNeeded, this, &MainWindow::askForResponse);
    connect(navigator_, &Navigator::changed, this, &MainWindow::updateActions);
    connect(&jobs_, &JobQueue::changed, this, &MainWindow::updateActions);
    connect(&workspace_, &Workspace::dataChanged, this, &MainWindow::showData);
    connect(export_, &ReportExport::failed, this, &MainWindow::showError);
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
    load(
        [path](const RunContext& context) {
            Import import = importFile(path, {}, context);
            return Loaded{OpenedData::of(std::move(import.table), describeSource(import.facts))};
        },
        path);
}

void MainWindow::openExample(const QString& key) {
    load(
        [key](const RunContext&) {
            const Example example = findExample(key);
            const OpenedData opened = OpenedData::of(example.generate(), example.summary);
            return Loaded{opened, {opened.table->indexOf(example.response)}};
        },
        {});
}

void MainWindow::load(const std::function<Loaded(const RunContext&)>& read, const QString& path) {
    jobs_.cancel();
    banner_->hide();
    const auto loaded = std::make_shared<Loaded>();
    const auto done = [this, loaded, path](const JobQueue::Outcome& outcome) {
        if (outcome.succeeded()) {
            workspace_.setData(loaded->data, loaded->roles);
            if (!path.isEmpty()) {
                preferences::addRecentFile(path);
            }
        } else if (!outcome.cancelled) {
            showError(outcome.error);
        }
    };
    jobs_.submit({this, Tr::tr("Reading"),
                  [loaded, read](RunMonitor& monitor) { *loaded = read(RunContext(0, &monitor)); }, done});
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
}

void MainWindow::browse() {
    auto* dialog = new QFileDialog(this, Tr::tr("Open a table"), lastFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters(
        {Tr::tr("Tables (%1)").arg("*.csv *.tsv *.txt *.dat *.xlsx *.xlsm"), Tr::tr("All files (*)")});
    connect(dialog, &QFileDialog::fileSelected, this, &MainWindow::openFile);
    dialog->open();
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

void MainWindow::showError(const QString& message) {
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
