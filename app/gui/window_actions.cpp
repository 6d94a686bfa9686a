#include "app/gui/main_window.h"
#include "app/gui/navigator.h"
#include "app/gui/opener.h"
#include "app/gui/preferences.h"
#include "core/analysis/methods/method.h"
#include "core/simulation/examples.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/theme.h"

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

namespace covaria {

void MainWindow::createFileMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&File"));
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
    for (const Example& example : examples()) {
        exampleMenu->addAction(example.title, this, [this, key = example.key] { openExample(key); });
    }
    menu->addAction(Tr::tr("&Paste a table"), QKeySequence::Paste, opener_, &Opener::paste)
        ->setObjectName("paste");
    settingsAction_ =
        menu->addAction(Tr::tr("&Import settings…"), this, [this] { opener_->editSettings({}); });
    menu->addSeparator();
    exportAction_ =
        menu->addAction(Tr::tr("&Export report…"), Qt::CTRL | Qt::Key_E, this, &MainWindow::askToExport);
    exportAction_->setObjectName("export");
    menu->addSeparator();
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::createAnalysisMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Analysis"));
    analyseAction_ = menu->addAction(Tr::tr("&Analyse"), Qt::Key_F5, this, &MainWindow::analyse);
    analyseAction_->setObjectName("analyse");
    analyseAction_->setToolTip(Tr::tr("Runs every page that has no current result."));
    runAction_ = menu->addAction(Tr::tr("&Run this page"), Qt::CTRL | Qt::Key_R, this,
                                 [this] { navigator_->currentAnalysis()->run(); });
    cancelAction_ = menu->addAction(Tr::tr("&Cancel"), Qt::Key_Escape, this, [this] { jobs_.cancel(); });
    cancelAction_->setObjectName("cancelAll");
    menu->addSeparator();
    addMenu_ = menu->addMenu(Tr::tr("Add a &model"));
    addMenu_->addAction(Tr::tr("CorReg"), this,
                        [this] { navigator_->addModel(Tr::tr("CorReg"), corRegSettings()); });
    for (const OptionSpec::Choice& method : methodChoices()) {
        addMenu_->addAction(method.label, this,
                            [this, method] { navigator_->addModel(method.label, {{"method", method.key}}); });
    }
    removeAction_ = menu->addAction(Tr::tr("Remo&ve this model"), navigator_, &Navigator::removeCurrentModel);
    menu->addSeparator();
    menu->addAction(Tr::tr("&Simulation study"), this,
                    [this] {
                        navigator_->showSimulation();
                        stack_->setCurrentWidget(navigator_);
                    })
        ->setObjectName("simulate");
}

void MainWindow::createViewAndHelpMenus() {
    QAction* dark = menuBar()->addMenu(Tr::tr("&View"))->addAction(Tr::tr("&Dark theme"));
    dark->setObjectName("dark");
    dark->setCheckable(true);
    dark->setChecked(preferences::darkTheme());
    connect(dark, &QAction::toggled, this, preferences::setDarkTheme);

    menuBar()->addMenu(Tr::tr("&Help"))->addAction(Tr::tr("&About Covaria"), this, [this] {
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
    response_->setStyleSheet(
        "QComboBox { combobox-popup: 0; }");  // A scrolling list, not a menu as tall as the screen.
    connect(response_, &QComboBox::currentIndexChanged, this, [this](int index) {
        workspace_.setResponse(index < 0 ? std::nullopt
                                         : std::optional<Index>(response_->currentData().toInt()));
    });
    connect(&workspace_, &Workspace::rolesChanged, this, [this] {
        response_->setCurrentIndex(
            response_->findData(static_cast<int>(workspace_.roles().response.value_or(-1))));
    });
    auto* label = new QLabel(Tr::tr("Re&sponse"));
    label->setBuddy(response_);
    label->setContentsMargins(space::large, 0, 0, 0);

    QToolBar* bar = addToolBar(Tr::tr("Main steps"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->layout()->setSpacing(space::medium);
    bar->layout()->setContentsMargins(space::medium, space::small, space::medium, space::small);
    const auto addButton = [bar](QAction* action) {
        bar->addAction(action);
        auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(action));
        button->setAutoRaise(false);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setMinimumWidth(button->sizeHint().width() + space::large);
    };
    addButton(openAction_);
    bar->addWidget(label);
    bar->addWidget(response_);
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
    summary_->setIndent(space::medium);
    summary_->setMinimumWidth(1);
    stage->setTextFormat(Qt::PlainText);
    progress->setAccessibleName(Tr::tr("Progress"));
    progress->setFixedSize(160, fontMetrics().height());
    cancel->setDefaultAction(cancelAction_);
    statusBar()->setMinimumHeight(cancel->sizeHint().height() + space::medium);
    statusBar()->addWidget(summary_, 1);
    const std::initializer_list<QWidget*> parts{stage, progress, cancel};
    for (QWidget* part : parts) {
        statusBar()->addPermanentWidget(part);
        part->hide();
        connect(&jobs_, &JobQueue::changed, part, [this, part] { part->setVisible(jobs_.busy()); });
    }
    connect(&jobs_, &JobQueue::changed, this, [this, stage, progress] {
        stage->setText(jobs_.status());
        progress->setValue(static_cast<int>(100 * jobs_.progress()));
    });
}

void MainWindow::updateActions() {
    const bool hasData = workspace_.hasData();
    response_->setEnabled(hasData);
    settingsAction_->setEnabled(workspace_.data().file.has_value());
    analyseAction_->setEnabled(hasData);
    exportAction_->setEnabled(!navigator_->analysisPages().empty());
    addMenu_->menuAction()->setEnabled(hasData);
    runAction_->setEnabled(navigator_->currentAnalysis() != nullptr);
    removeAction_->setEnabled(navigator_->showsModel());
    cancelAction_->setEnabled(jobs_.busy());
}

}  // namespace covaria
