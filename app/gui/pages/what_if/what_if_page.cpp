#include "app/gui/pages/what_if/what_if_page.h"

#include "app/gui/pages/output_buttons.h"
#include "app/gui/pages/what_if/factor_card.h"
#include "app/gui/pages/what_if/goal_panel.h"
#include "app/gui/pages/what_if/scenario_shelf.h"
#include "app/gui/pages/what_if/window_tab.h"
#include "core/analyses/catalogue.h"
#include "core/present/what_if/lines.h"
#include "core/text/tr.h"
#include "widgets/document_view.h"
#include "widgets/forms/side_panel.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

namespace covaria::gui {
namespace {

constexpr int cardsAcross = 3;

QVariant listOrNothing(const QStringList& lines) {
    return lines.isEmpty() ? QVariant() : lines;
}

}  // namespace

WhatIfPage::WhatIfPage(ModelShelf& shelf, Workspace& workspace)
    : Page(Tr::tr("What-if"), analyses::whatIfAnalysis(), workspace), shelf_(shelf),
      settings_(analysis().options), chooser_(new ModelChooser(shelf)), row_(new QSpinBox),
      linked_(new QCheckBox), levers_(new QCheckBox), keep_(new QPushButton(Tr::tr("Keep this scenario"))),
      goal_(new GoalPanel(settings_)), summary_(new widgets::DocumentView), tabs_(new QTabWidget),
      similar_(new widgets::DocumentView), scenarios_(new ScenarioShelf),
      outputs_(new OutputButtons(analysis().outputs, workspace.jobs())),
      window_(new WindowTab(settings_, outputs_)), grid_(new QGridLayout),
      more_(new QPushButton(Tr::tr("Show more columns"))) {
    // A summary that grew and shrank would move the slider under the user's hand.
    summary_->fitToContent(0);
    summary_->setFixedHeight(10 * fontMetrics().height());
    summary_->setVerticalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    tabs_->setObjectName("whatIfTabs");
    tabs_->setDocumentMode(true);
    tabs_->addTab(createCards(), Tr::tr("Drivers"));
    tabs_->addTab(similar_, Tr::tr("Real rows like it"));
    tabs_->addTab(scenarios_, Tr::tr("Scenarios"));
    tabs_->setTabVisible(tabs_->addTab(window_, Tr::tr("Operating window")), false);
    auto* main = new QVBoxLayout;
    main->addWidget(summary_);
    main->addWidget(tabs_, 1);
    addPanel(main);

    connect(chooser_, &ModelChooser::modelChanged, this, &WhatIfPage::takeModel);
    connect(&workspace, &Workspace::dataChanged, this, &WhatIfPage::run);
    connect(&workspace, &Workspace::settingShared, this, [this](const QString& key, const QVariant& value) {
        if (key == "spec") {
            change({{key, value}});
        }
    });
    connect(goal_, &GoalPanel::limitsChanged, this,
            [this] { changeOrComplain([this] { return goal_->limits(); }); });
    connect(goal_, &GoalPanel::suggestionRequested, this,
            [this] { changeOrComplain([this] { return goal_->request(*last_->profiler); }); });
    connect(scenarios_, &ScenarioShelf::linesChanged, this,
            [this](const QStringList& lines) { change({{"scenario", listOrNothing(lines)}}); });
    connect(scenarios_, &ScenarioShelf::recalled, this, &WhatIfPage::recall);
    connect(window_, &WindowTab::changed, this, &WhatIfPage::change);
    connect(outputs_, &OutputButtons::failed, this, &WhatIfPage::showSummary);
    connect(more_, &QPushButton::clicked, this, [this] {
        mostShown_ += 6;
        run();
    });
}

QWidget* WhatIfPage::createCards() {
    auto* cards = new QWidget;
    cards->setBackgroundRole(QPalette::Base);
    auto* column = new QVBoxLayout(cards);
    column->setContentsMargins(widgets::space::medium, widgets::space::small, widgets::space::medium,
                               widgets::space::small);
    column->addLayout(grid_);
    column->addWidget(more_, 0, Qt::AlignHCenter);
    column->addStretch();
    grid_->setHorizontalSpacing(widgets::space::large);
    QScrollArea* scroller = widgets::scrolling(cards);
    scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    return scroller;
}

void WhatIfPage::addPanel(QLayout* main) {
    const auto describe = [this](QWidget* control, const char* key) {
        control->setObjectName(key);
        control->setAccessibleName(settings_.spec(key).label);
        control->setToolTip(widgets::helpToolTip(settings_.spec(key).label, settings_.spec(key).help));
    };
    describe(row_, "row");
    row_->setRange(0, 999'999'999);
    row_->setSpecialValueText(Tr::tr("Typical values"));
    row_->setPrefix(Tr::tr("Row") + u' ');
    row_->setKeyboardTracking(false);
    describe(linked_, "link");
    linked_->setText(linked_->accessibleName());
    linked_->setChecked(true);
    describe(levers_, "levers");
    levers_->setText(levers_->accessibleName());
    levers_->setChecked(true);
    auto* reset = new QPushButton(Tr::tr("Back to the start"));
    reset->setObjectName("resetScenario");
    keep_->setObjectName("keepScenario");
    auto* start = new QFormLayout;
    start->addRow(row_->accessibleName(), row_);
    QVBoxLayout* panel = widgets::layOutWithPanel(*this, main, Tr::tr("Model"), 20);
    panel->addWidget(chooser_);
    panel->addLayout(start);
    panel->addWidget(levers_);
    panel->addWidget(linked_);
    panel->addWidget(reset);
    panel->addWidget(keep_);
    panel->addSpacing(widgets::space::medium);
    panel->addWidget(goal_, 1);
    connect(row_, &QSpinBox::valueChanged, this, &WhatIfPage::startFrom);
    connect(reset, &QPushButton::clicked, this, [this] { startFrom(row_->value()); });
    connect(keep_, &QPushButton::clicked, this, &WhatIfPage::keepScenario);
    connect(levers_, &QCheckBox::clicked, this, [this](bool levers) {
        QVariantMap changes = settingsOfSituation();
        changes["levers"] = levers ? QVariant() : false;
        change(changes);
    });
    connect(linked_, &QCheckBox::clicked, this, [this](bool linked) {
        point_.linked = linked;
        QVariantMap changes = settingsOfSituation();
        changes["link"] = linked ? QVariant() : false;
        change(changes);
    });
}

bool WhatIfPage::hasSomethingToReport() const {
    return std::ranges::any_of(settings_.given().keys(), [](const QString& key) {
        return !QStringList{"link", "levers", "move", "extrapolate", "spec", "for", "desire"}.contains(key);
    });
}

void WhatIfPage::change(const QVariantMap& changes) {
    const QVariantMap before = settings_.given();
    for (const auto& [key, value] : changes.asKeyValueRange()) {
        settings_.set(key, value);
    }
    const QSignalBlocker quietly(row_);
    row_->setValue(static_cast<int>(settings_.integer("row")));
    linked_->setChecked(settings_.flag("link"));
    levers_->setChecked(settings_.flag("levers"));
    scenarios_->showLines(settings_.list("scenario"));
    run();
    if (settings_.given() != before) {
        emit modified();
    }
}

void WhatIfPage::changeOrComplain(const std::function<QVariantMap()>& changes) {
    try {
        change(last_ ? changes() : QVariantMap());
    } catch (const std::runtime_error& error) {
        showSummary(messageOf(error));
    }
}

QVariantMap WhatIfPage::settingsOfSituation() const {
    return {{"set",
             last_ ? listOrNothing(present::pointLines(*last_->profiler, point_)) : settings_.value("set")},
            {"goal", {}},
            {"target", {}}};
}

void WhatIfPage::startFrom(Index sourceRow) {
    point_.chosen.clear();
    change({{"row", sourceRow > 0 ? QVariant(qlonglong{sourceRow}) : QVariant()},
            {"set", {}},
            {"goal", {}},
            {"target", {}}});
}

void WhatIfPage::keepScenario() {
    const present::KeptScenario scenario{scenarios_->freeName(), settings_.optionalInteger("row"),
                                         point_.linked, present::pointLines(*last_->profiler, point_)};
    change({{"scenario", settings_.list("scenario") << present::scenarioLine(scenario)}});
    tabs_->setCurrentWidget(scenarios_);
}

void WhatIfPage::recall(const QString& line) {
    changeOrComplain([&] {
        const present::KeptScenario scenario = present::readScenario(*last_->profiler, line);
        return QVariantMap{{"row", scenario.row ? QVariant(qlonglong{*scenario.row}) : QVariant()},
                           {"link", scenario.linked ? QVariant() : false},
                           {"set", listOrNothing(scenario.lines)},
                           {"goal", {}},
                           {"target", {}}};
    });
    tabs_->setCurrentIndex(0);
}

project::ProjectPage WhatIfPage::stored() const {
    project::ProjectPage page{analysis().key, name(), settings_.given(), chooser_->chosen().name};
    if (!chooser_->chosen().model || !hasSomethingToReport()) {
        return page;
    }
    if (last_ && upToDate() && !busy()) {
        page.run = last_->stored;
    } else {
        try {
            WhatIfRun next = nextRun();
            RunMonitor unwatched;
            next.compute(unwatched);
            page.run = next.stored;
        } catch (const std::runtime_error&) {
            page.run = {};  // The page says why.
        }
    }
    page.run.current = chooser_->chosen().current;
    return page;
}

void WhatIfPage::restore(const project::ProjectPage& page) {
    settings_ = Settings(settings_.specs(), page.settings);
    goal_->showGoal(settings_);
    response_.clear();
    chooser_->choose(page.model);
    change({});
}

void WhatIfPage::chooseModel(const QString& name) {
    chooser_->choose(name);
}

void WhatIfPage::takeModel() {
    QStringList foreign;
    levers_->setEnabled(chooser_->chosen().model && chooser_->chosen().model->levers);
    if (const model::SavedModel* model = chooser_->chosen().model.get()) {
        const QString before = std::exchange(
            response_,
            (mapped<QList>(model->further, &model::SavedModel::response) << model->response).join(u'\n'));
        if (!before.isEmpty() && before != response_) {
            foreign << "goal" << "target" << "move" << "lower-limit" << "upper-limit" << "for" << "desire"
                    << "axis" << "chance";
        } else if (model->fit.family.givesProbability()) {
            foreign << "lower-limit" << "upper-limit";
        }
    }
    if (foreign.contains("goal") ||
        std::ranges::any_of(foreign, [this](const QString& key) { return settings_.has(key); })) {
        std::ranges::for_each(foreign, [this](const QString& key) { settings_.set(key, {}); });
        goal_->showGoal(settings_);
    }
    run();
}

/// A model that is out of date is profiled all the same.
project::RunInputs WhatIfPage::inputs() const {
    project::RunInputs present = Page::inputs();
    present.settings = settings_.given();
    present.model = chooser_->chosen().model;
    return present;
}

WhatIfRun WhatIfPage::nextRun() const {
    std::shared_ptr<const model::SavedModel> ofFindings;
    for (const ModelShelf::Entry& entry : shelf_.entries()) {
        ofFindings = !ofFindings && entry.current && entry.model->drivers ? entry.model : ofFindings;
    }
    const bool same = last_ && last_->inputs.model == chooser_->chosen().model &&
                      last_->ofFindings == ofFindings &&
                      last_->inputs.settings.value("levers") == settings_.given().value("levers");
    return {inputs(), ofFindings, same ? last_->profiler : nullptr, mostShown_};
}

void WhatIfPage::run() {
    started_.reset();
    // A drag sends more moves than can be computed, so only the latest waits.
    if (busy() || (!isVisible() && !hasSomethingToReport())) {
        return;
    }
    if (!chooser_->chosen().model) {
        take(nullptr, {});
        return;
    }
    const auto work = [next = nextRun()](const project::RunInputs&, RunMonitor& monitor) {
        auto computed = std::make_shared<WhatIfRun>(next);
        computed->compute(monitor);
        return computed;
    };
    startJob(work, [this](const std::shared_ptr<WhatIfRun>& computed, const JobQueue::Outcome& outcome) {
        take(computed, outcome.error);
        if (!upToDate()) {
            run();
        }
    });
}

void WhatIfPage::take(const std::shared_ptr<const WhatIfRun>& run, const QString& failure) {
    const std::shared_ptr<const WhatIfRun> before = std::exchange(last_, run);
    const bool sameColumns = run && before && run->profiler == before->profiler &&
                             run->answer.point.linked == before->answer.point.linked;
    if (!sameColumns || run->shown != before->shown) {
        rebuildCards();
    }
    if (run && !sameColumns) {
        goal_->offer(*run->profiler, Settings(settings_.specs(), run->inputs.settings));
    }
    if (run && (upToDate() || !sameColumns)) {
        point_ = run->answer.point;
    }
    for (std::size_t k = 0; k < cards_.size(); ++k) {
        cards_[k]->display(point_.values[run->shown[k]], run->answer.profiles[k]);
    }
    goal_->setEnabled(!cards_.empty());
    keep_->setEnabled(run != nullptr);
    similar_->setDocument(run ? run->answer.similarRows : Document());
    scenarios_->showComparison(run ? run->answer.scenarios : Document());
    showWindow();
    showSummary(run ? run->error : failure);
}

void WhatIfPage::showWindow() {
    const bool joint = last_ && last_->profiler->model().isJoint();
    // The table of the responses must stay in sight while a slider moves.
    summary_->setFixedHeight((joint ? 14 : 10) * fontMetrics().height());
    tabs_->setTabVisible(tabs_->indexOf(window_), last_ && !last_->answer.window.blocks.empty());
    if (last_ && !last_->answer.window.blocks.empty()) {
        window_->display(*last_->profiler, last_->answer, settings_);
        outputs_->setResult(last_->stored.result, last_->inputs.data->table);
    }
}

void WhatIfPage::rebuildCards() {
    qDeleteAll(std::exchange(cards_, {}));
    more_->setVisible(last_ &&
                      last_->profiler->drivers(last_->answer.point.linked).size() > last_->shown.size());
    for (const Index factor : last_ ? last_->shown : Indices()) {
        const auto place = static_cast<int>(cards_.size());
        cards_.push_back(new FactorCard(last_->profiler->factors()[factor]));
        grid_->addWidget(cards_.back(), place / cardsAcross, place % cardsAcross);
        grid_->setColumnStretch(place % cardsAcross, 1);
        cards_.back()->show();
        connect(cards_.back(), &FactorCard::moved, this, [this, factor](double value) {
            point_.set(factor, value);
            change(settingsOfSituation());
        });
    }
}

void WhatIfPage::showSummary(const QString& error) {
    Document summary{Tr::tr("What-if")};
    summary.addParagraphs(Paragraph::Tone::Warning, {error});
    if (!last_) {
        summary.addFinding(analysis().purpose);
        summary.addText(
            error.isEmpty()
                ? Tr::tr("There is no model yet. Press Analyse, run a model's page, or open a model file.")
                : QString());
    } else {
        summary.append(last_->answer.summary);
        if (point_.chosen.empty() && !cards_.empty()) {
            summary.addNote(Tr::tr("Move a slider to see how the prediction changes, or choose a goal on the "
                                   "right. The shaded bands show the 95% interval of the prediction."));
        }
    }
    summary_->setDocument(summary);
}

}  // namespace covaria::gui
