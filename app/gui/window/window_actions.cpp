#include "app/gui/pages/data/data_page.h"
#include "app/gui/pages/data/table_actions.h"
#include "app/gui/window/banner.h"
#include "app/gui/window/main_window.h"
#include "app/gui/window/navigator.h"
#include "app/gui/window/opener.h"
#include "app/gui/window/page_list.h"
#include "app/gui/window/panes.h"
#include "app/gui/window/preparer.h"
#include "app/gui/window/project_keeper.h"
#include "app/gui/window/response_picker.h"
#include "app/gui/work/preferences.h"
#include "core/methods/catalogue.h"
#include "core/simulation/examples.h"
#include "core/text/glossary.h"
#include "core/text/tr.h"
#include "widgets/style/outlined_style.h"
#include "widgets/style/theme.h"

#include <QActionGroup>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLayout>
#include <QMenuBar>
#include <QMessageBox>
#include <QProgressBar>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace covaria::gui {
namespace {

void addMoves(QMenu& menu, QWidget& window, PageList& pages) {
    menu.addAction(Tr::tr("&Next page"), &pages, [&pages] { pages.step(1); })
        ->setShortcuts(QKeySequence::NextChild);
    menu.addAction(Tr::tr("&Previous page"), &pages, [&pages] { pages.step(-1); })
        ->setShortcuts(QKeySequence::PreviousChild);
    menu.addAction(Tr::tr("Ne&xt pane"), Qt::Key_F6, &window, [&window] { focusNextPane(window, 1); });
    menu.addAction(Tr::tr("P&revious pane"), Qt::SHIFT | Qt::Key_F6, &window,
                   [&window] { focusNextPane(window, -1); });
}

}  // namespace

void MainWindow::createFileMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&File"));
    menu->addAction(Tr::tr("&New window"), QKeySequence::New, this, [] {
        auto* window = new MainWindow;
        window->setAttribute(Qt::WA_DeleteOnClose);
        window->show();
        window->offerRecovery();
    });
    openAction_ = menu->addAction(Tr::tr("&Open…"), QKeySequence::Open, this,
                                  [this] { opener_->browse(Opener::Dialog::Skipped); });
    openAction_->setObjectName("open");
    menu->addAction(Tr::tr("Open &with settings…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this,
                    [this] { opener_->browse(Opener::Dialog::Shown); });
    QMenu* recent = menu->addMenu(Tr::tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : preferences::recentFiles()) {
            recent->addAction(QDir::toNativeSeparators(path).replace(u'&', "&&"), this,
                              [this, path] { openFile(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* exampleMenu = menu->addMenu(Tr::tr("Open e&xample"));
    for (const simulation::Example& example : simulation::examples()) {
        exampleMenu->addAction(example.title, this, [this, key = example.key] { openExample(key); });
    }
    menu->addAction(Tr::tr("&Paste a table"), QKeySequence::Paste, opener_, &Opener::paste)
        ->setObjectName("paste");
    settingsAction_ =
        menu->addAction(Tr::tr("&Import settings…"), this, [this] { opener_->editSettings({}); });
    dataActions_ << menu->addAction(Tr::tr("Replace the &data…"), opener_, &Opener::browseForReplacement);
    dataActions_.last()->setObjectName("replaceData");
    menu->addSeparator();
    saveAction_ = menu->addAction(Tr::tr("&Save"), QKeySequence::Save, this, [this] { keeper_->save(); });
    saveAction_->setObjectName("save");
    saveAction_->setToolTip(Tr::tr("Saves the data, the edits and the results as one project file."));
    dataActions_ << saveAction_
                 << menu->addAction(Tr::tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
                                    [this] { keeper_->saveAs(); });
    dataActions_ << menu->addAction(Tr::tr("Save the &table…"), preparer_, &Preparer::browseToSave);
    dataActions_.last()->setObjectName("saveTable");
    exportAction_ =
        menu->addAction(Tr::tr("&Export report…"), Qt::CTRL | Qt::Key_E, this, &MainWindow::askToExport);
    exportAction_->setObjectName("export");
    menu->addSeparator();
    menu->addAction(Tr::tr("&Close"), QKeySequence::Close, this, &QWidget::close);
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QApplication::closeAllWindows);
}

void MainWindow::createEditMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Edit"));
    undoAction_ = menu->addAction({}, QKeySequence::Undo, &workspace_, &Workspace::undo);
    undoAction_->setObjectName("undo");
    redoAction_ = menu->addAction({}, QKeySequence::Redo, &workspace_, &Workspace::redo);
    redoAction_->setObjectName("redo");
    menu->addSeparator();
    menu->addActions(preparer_->actions());
    menu->addSeparator();
    menu->addActions(navigator_->dataPage()->tableActions().actions());
}

void MainWindow::createAnalysisMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Analysis"));
    analyseAction_ =
        menu->addAction(Tr::tr("&Analyse"), Qt::Key_F5, this, [this] { withResponse(&Navigator::analyse); });
    analyseAction_->setObjectName("analyse");
    analyseAction_->setToolTip(Tr::tr("Finds what drives the response, and how well it can be predicted."));
    dataActions_ << analyseAction_
                 << menu->addAction(Tr::tr("Run &every page"), Qt::SHIFT | Qt::Key_F5, this,
                                    [this] { withResponse(&Navigator::runAll); });
    dataActions_.last()->setObjectName("runAll");
    runAction_ = menu->addAction(Tr::tr("&Run this page"), Qt::CTRL | Qt::Key_R, this,
                                 [this] { navigator_->currentAnalysis()->run(); });
    cancelAction_ = menu->addAction(Tr::tr("&Cancel"), Qt::Key_Escape, this, [this] { jobs().cancel(); });
    cancelAction_->setObjectName("cancelAll");
    menu->addSeparator();
    addMenu_ = menu->addMenu(Tr::tr("Add a &model"));
    addMenu_->addAction(Tr::tr("CorReg"), this,
                        [this] { navigator_->addModel(Tr::tr("CorReg"), corRegSettings()); });
    for (const OptionSpec::Choice& method : methods::methodChoices()) {
        addMenu_->addAction(method.label, this,
                            [this, method] { navigator_->addModel(method.label, {{"method", method.key}}); });
    }
    removeAction_ =
        menu->addAction(Tr::tr("Remo&ve this model or plot"), navigator_, &Navigator::removeCurrentModel);
    menu->addSeparator();
    const auto addPage = [&](const QString& text, const QString& key, const QString& name) {
        QAction* action = menu->addAction(text, this, [this, key, name] {
            navigator_->showAnalysis(key, name);
            stack_->setCurrentWidget(navigator_);
        });
        action->setObjectName(key);
        return action;
    };
    addPage(Tr::tr("&Plan a trial"), "plan", Tr::tr("Plan a trial"));
    // The others need no data.
    dataActions_ << addPage(Tr::tr("Read the &trial"), "trial", Tr::tr("Read the trial"));
    addPage(Tr::tr("&Simulation study"), "simulate", Tr::tr("Simulate"));
    addPage(Tr::tr("S&imulated press"), "press", Tr::tr("Simulated press"));
}

void MainWindow::createViewAndHelpMenus() {
    QMenu* view = menuBar()->addMenu(Tr::tr("&View"));
    addMoves(*view, *this, *navigator_->findChild<PageList*>());
    view->addSeparator();
    QAction* dark = view->addAction(Tr::tr("&Dark theme"));
    dark->setObjectName("dark");
    dark->setCheckable(true);
    dark->setChecked(preferences::darkTheme());
    connect(dark, &QAction::toggled, this, preferences::setDarkTheme);

    QMenu* languages = view->addMenu(Tr::tr("&Language"));
    auto* group = new QActionGroup(languages);
    // A language is always named in itself.
    for (const auto& [code, name] : QList<std::pair<QString, QString>>{
             {{}, Tr::tr("As the system")}, {"en", "English"}, {"fr", "Français"}}) {
        QAction* action = group->addAction(languages->addAction(name, this, [this, code = code] {
            preferences::setLanguage(code);
            banner_->display(Tr::tr("The language will change when Covaria next starts."));
        }));
        action->setCheckable(true);
        action->setChecked(code == preferences::language());
    }

    QMenu* help = menuBar()->addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("Help on this &page"), Qt::Key_F1, this,
                    [this] {
                        showHelp(stack_->currentWidget() == navigator_ ? navigator_->helpTopic()
                                                                       : "tutorial.md");
                    })
        ->setObjectName("help");
    help->addAction(Tr::tr("&Tutorial"), this, [this] { showHelp("tutorial.md"); });
    help->addAction(Tr::tr("&Glossary"), this, [this] { showHelp(Glossary::pageFor(QLocale())); })
        ->setObjectName("glossary");
    help->addAction(Tr::tr("&About Covaria"), this, [this] {
        QMessageBox::about(this, Tr::tr("About Covaria"),
                           Tr::tr("Covaria %1 finds what drives a response among many correlated columns.\n\n"
                                  "It is free software under the GNU General Public License, version 3.")
                               .arg(QCoreApplication::applicationVersion()));
    });
}

void MainWindow::createToolBar() {
    response_->setObjectName("response");
    response_->setPlaceholderText(Tr::tr("Choose the column to explain"));
    response_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    response_->setMinimumContentsLength(24);
    response_->setMaxVisibleItems(24);
    response_->setStyle(new widgets::ScrollingListStyle(response_));
    connect(response_, &QComboBox::currentIndexChanged, this, [this](int index) {
        workspace_.setResponse(index < 0 ? std::nullopt
                                         : std::optional<Index>(response_->currentData().toInt()));
    });
    connect(&workspace_, &Workspace::rolesChanged, this, [this] {
        const QSignalBlocker blocker(response_);
        response_->setCurrentIndex(
            response_->findData(static_cast<int>(workspace_.roles().response.value_or(-1))));
    });
    auto* label = new QLabel(Tr::tr("Re&sponse"));
    label->setBuddy(response_);
    label->setContentsMargins(widgets::space::large, 0, widgets::space::small, 0);

    QToolBar* bar = addToolBar(Tr::tr("Main steps"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->layout()->setSpacing(widgets::space::medium);
    // A toolbar takes its left margin for the top one, so they must be equal.
    bar->layout()->setContentsMargins(QMargins() + widgets::space::small);
    const auto addButton = [bar](QAction* action) {
        bar->addAction(action);
        auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(action));
        button->setAutoRaise(false);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setMinimumWidth(button->sizeHint().width() + widgets::space::large);
    };
    addButton(openAction_);
    addButton(saveAction_);
    bar->addWidget(label);
    bar->addWidget(response_);
    bar->addWidget(new ResponsePicker(workspace_));
    addButton(analyseAction_);
    addButton(exportAction_);
    bar->addSeparator();
    addButton(addMenu_->menuAction());
}

void MainWindow::createStatusBar() {
    auto* stage = new QLabel;
    auto* progress = new QProgressBar;
    auto* cancel = new QToolButton;
    summary_->setTextFormat(Qt::PlainText);
    summary_->setIndent(widgets::space::medium);
    summary_->setMinimumWidth(1);
    stage->setTextFormat(Qt::PlainText);
    progress->setAccessibleName(Tr::tr("Progress"));
    progress->setFixedSize(160, fontMetrics().height());
    cancel->setDefaultAction(cancelAction_);
    statusBar()->setMinimumHeight(cancel->sizeHint().height() + widgets::space::medium);
    statusBar()->addWidget(summary_, 1);
    const std::initializer_list<QWidget*> parts{stage, progress, cancel};
    for (QWidget* part : parts) {
        statusBar()->addPermanentWidget(part);
        part->hide();
        connect(&jobs_, &JobQueue::changed, part, [this, part] { part->setVisible(jobs().busy()); });
    }
    connect(&jobs_, &JobQueue::changed, this, [this, stage, progress] {
        stage->setText(jobs().status());
        progress->setValue(static_cast<int>(100 * jobs().progress()));
    });
}

void MainWindow::updateActions() {
    const bool hasData = workspace_.hasData();
    response_->setEnabled(hasData);
    settingsAction_->setEnabled(workspace_.data().file.has_value());
    for (QAction* action : std::as_const(dataActions_)) {
        action->setEnabled(hasData);
    }
    undoAction_->setEnabled(!workspace_.undoLabel().isEmpty());
    undoAction_->setText(Tr::tr("&Undo %1").arg(workspace_.undoLabel()).trimmed());
    redoAction_->setEnabled(!workspace_.redoLabel().isEmpty());
    redoAction_->setText(Tr::tr("&Redo %1").arg(workspace_.redoLabel()).trimmed());
    exportAction_->setEnabled(!navigator_->analysisPages().empty());
    addMenu_->menuAction()->setEnabled(hasData);
    runAction_->setEnabled(navigator_->currentAnalysis() != nullptr);
    removeAction_->setEnabled(navigator_->showsModel());
    cancelAction_->setEnabled(jobs().busy());
}

}  // namespace covaria::gui
