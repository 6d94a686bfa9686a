#include "app/gui/pages/analysis_page.h"

#include "app/gui/pages/model_chooser.h"
#include "app/gui/pages/output_buttons.h"
#include "app/gui/pages/page_layout.h"
#include "app/gui/pages/page_stack.h"
#include "app/gui/pages/shared_settings.h"
#include "core/text/tr.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"
#include "widgets/section_bar.h"
#include "widgets/style/labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace covaria {

AnalysisPage::AnalysisPage(QString name, Analysis analysis, const QVariantMap& settings, Workspace& workspace,
                           JobQueue& jobs, ModelShelf& shelf)
    : name_(std::move(name)), analysis_(std::move(analysis)), workspace_(workspace), jobs_(jobs),
      form_(new OptionsForm(Settings(analysis_.options, settings), workspace.columnNames())),
      view_(new DocumentView), stack_(new PageStack), banner_(new ParagraphLabel(Paragraph::Tone::Warning)),
      invite_(new QPushButton), runButton_(new QPushButton(Tr::tr("&Run"))),
      cancelButton_(new QPushButton(Tr::tr("Cancel"))), searchButton_(new QPushButton),
      outputs_(new OutputButtons(analysis_.outputs, jobs)),
      chooser_(analysis_.needsModel ? new ModelChooser(shelf) : nullptr) {
    layOut();
    shareSettings(*form_, workspace);

    const auto forgetError = [this] {
        error_.clear();
        showState();
    };
    connect(form_, &OptionsForm::changed, this, forgetError);
    connect(form_, &OptionsForm::changed, this, &AnalysisPage::modified);
    connect(&workspace, &Workspace::rolesChanged, this, forgetError);
    connect(&workspace, &Workspace::rolesChanged, this, [this] {
        if (active_ && active_->background &&
            (active_->version != workspace_.version() || active_->roles != workspace_.roles())) {
            jobs_.cancel(this);
        }
    });
    if (chooser_) {
        connect(chooser_, &ModelChooser::modelChanged, this, forgetError);
    }
    connect(&workspace, &Workspace::dataChanged, this,
            [this] { form_->setColumns(workspace_.columnNames()); });
    connect(&jobs, &JobQueue::changed, this, &AnalysisPage::showPreview);
    connect(&view_->links(), &NameLinks::clicked, this, &AnalysisPage::columnClicked);
    connect(view_, &DocumentView::failed, this, &AnalysisPage::showError);
    connect(view_, &DocumentView::offerTaken, this, &AnalysisPage::takeOffer);
    connect(view_, &DocumentView::rowExcluded, this,
            [this](std::int32_t row) { workspace_.excludeRows({row}, true); });
    connect(outputs_, &OutputButtons::additionRequested, this, &AnalysisPage::addResultColumn);
    connect(outputs_, &OutputButtons::failed, this, &AnalysisPage::showError);
    connect(outputs_, &OutputButtons::written, this, &AnalysisPage::filesWritten);
    showState();
}

AnalysisPage::~AnalysisPage() {
    jobs_.discard(this);
}

void AnalysisPage::layOut() {
    banner_->setObjectName("pageBanner");
    stack_->addWidget(createInvitation(name_, analysis_.purpose, invite_));
    stack_->addWidget(view_);
    auto* main = new QVBoxLayout;
    main->addWidget(banner_);
    main->addWidget(new SectionBar(*view_));
    main->addWidget(stack_, 1);
    layOutControls(*this, main, {chooser_, form_, runButton_, cancelButton_, searchButton_, outputs_});
    runButton_->setObjectName("run");
    cancelButton_->setObjectName("cancel");
    searchButton_->setObjectName("stopOrContinue");
    searchButton_->setVisible(analysis_.searches);
    outputs_->setVisible(!analysis_.outputs.empty());
    connect(invite_, &QPushButton::clicked, this, &AnalysisPage::run);
    connect(searchButton_, &QPushButton::clicked, this, &AnalysisPage::stopOrContinue);
    connect(runButton_, &QPushButton::clicked, this, &AnalysisPage::run);
    connect(cancelButton_, &QPushButton::clicked, this, [this] { jobs_.cancel(this); });
}

void AnalysisPage::setFindings(std::shared_ptr<const AnalysisResult> findings) {
    if (std::exchange(findings_, std::move(findings)) != findings_ &&
        analysis_.page.stage == PageSpec::Stage::Model) {
        resultShown_ = false;
        showResult();
    }
}

void AnalysisPage::runWith(const QVariantMap& changes) {
    for (const auto& [key, value] : changes.asKeyValueRange()) {
        form_->setValue(key, value);
    }
    run();
}

void AnalysisPage::stopOrContinue() {
    if (active_) {
        jobs_.finishEarly(this);
    } else if (finished_) {
        start(result()->structure);
    }
}

void AnalysisPage::takeOffer(const Offer& offer) {
    if (std::ranges::count(analysis_.options, offer.key, &OptionSpec::key) == 0) {
        return;
    }
    if (offer.line.isEmpty()) {
        form_->setValue(offer.key, !offer.removes);
        run();
        return;
    }
    QStringList lines = form_->value(offer.key).toStringList();
    lines.removeAll(offer.line);
    if (!offer.removes) {
        lines << offer.line;
    }
    form_->setValue(offer.key, lines.isEmpty() ? QVariant() : lines);
    run();
}

void AnalysisPage::showError(const QString& message) {
    error_ = message;
    showState();
}

QString AnalysisPage::method() const {
    return analysis_.key == "fit" ? form_->value("method").toString() : QString();
}

void AnalysisPage::addResultColumn() {
    if (!result() || !result()->addition || finished_->version != workspace_.version()) {
        showError(Tr::tr("The data has changed since this result. Run it again first."));
        return;
    }
    // The result knows only the rows that were analysed.
    Column column = result()->addition.value_or(Column());
    const std::vector<double> values = std::exchange(column.values, {});
    const std::vector<std::int32_t>& analysed = finished_->table->sourceRows;
    std::size_t next = 0;
    for (const std::int32_t row : workspace_.working().whole->sourceRows) {
        column.values.push_back(next < std::min(analysed.size(), values.size()) && analysed[next] == row
                                    ? values[next++]
                                    : missingValue);
    }
    workspace_.addColumn(column);
}

/// A restored result does not know its model, and is taken at its word until the model changes.
bool AnalysisPage::modelChanged() const {
    return chooser_ != nullptr && finished_->model &&
           (finished_->model != chooser_->chosen().model || !chooser_->chosen().current);
}

bool AnalysisPage::outOfDate() const {
    try {
        return finished_ && ((analysis_.needsData && (finished_->version != workspace_.version() ||
                                                      finished_->roles != workspace_.roles())) ||
                             modelChanged() || finished_->stored.settings != form_->settings().given());
    } catch (const UsageError&) {
        return true;
    }
}

AnalysisPage::State AnalysisPage::state() const {
    if (active_) {
        return jobs_.isRunning(this) ? State::Running : State::Waiting;
    }
    if (!error_.isEmpty()) {
        return State::Failed;
    }
    if (!finished_) {
        return State::Empty;
    }
    return outOfDate() ? State::OutOfDate : State::Current;
}

ProjectPage AnalysisPage::stored() const {
    ProjectPage page{analysis_.key, name_, form_->validSettings().given(),
                     chooser_ ? chooser_->chosen().name : QString(),
                     finished_ ? finished_->stored : ProjectRun()};
    page.run.current =
        finished_ && (!outOfDate() || (finished_->version == workspace_.version() &&
                                       finished_->roles == workspace_.roles() && !modelChanged()));
    return page;
}

void AnalysisPage::restore(const ProjectPage& page) {
    for (const auto& [key, value] : page.settings.asKeyValueRange()) {
        form_->setValue(key, value);
    }
    if (chooser_) {
        chooser_->choose(page.model);
    }
    if (page.run.result) {
        auto run = std::make_shared<Run>();
        run->table = workspace_.working().analysed;
        run->version = page.run.current ? workspace_.version() : -1;
        run->roles = workspace_.roles();
        run->model = chooser_ ? chooser_->chosen().model : nullptr;
        run->stored = page.run;
        // The command line accepts settings that do not apply, which the form leaves out.
        run->stored.settings =
            page.run.settings == page.settings ? form_->validSettings().given() : page.run.settings;
        finished_ = run;
        resultShown_ = false;
        showResult();
    }
    showState();
}

void AnalysisPage::keepOwnSettings(const ProjectPage& page) {
    const QSignalBlocker quietly(form_);
    for (const OptionSpec& option : analysis_.options) {
        if (option.shared && form_->value(option.key) != page.settings.value(option.key, option.initial)) {
            form_->setValue(option.key, page.settings.value(option.key));
        }
    }
    showState();
}

void AnalysisPage::start(const std::optional<SavedStructure>& continued, bool background) {
    if (analysis_.needsResponse && !workspace_.roles().response) {
        emit responseNeeded();
        return;
    }
    jobs_.cancel(this);
    error_.clear();
    Settings settings;
    try {
        settings = form_->settings();
    } catch (const UsageError& error) {
        showError(messageOf(error));
        return;
    }
    active_ = std::make_shared<Run>();
    active_->background = background;
    active_->table = workspace_.working().analysed;
    active_->version = workspace_.version();
    active_->roles = workspace_.roles();
    active_->model = chooser_ ? chooser_->chosen().model : nullptr;
    const auto work = [run = active_, analysis = analysis_, settings, continued,
                       source = workspace_.data().provenance(),
                       edits = workspace_.working().edits](RunMonitor& monitor) {
        const auto preview = [&](Document document) {
            const std::scoped_lock lock(run->previewMutex);
            run->preview = std::move(document);
        };
        const AnalysisRequest request{*run->table, run->roles, settings,   Depth::Full,
                                      preview,     continued,  run->model, source.settings};
        run->stored = {std::make_shared<AnalysisResult>(analysis.run(request, &monitor)), settings.given(),
                       commandLine(analysis, request, source, edits)};
    };
    jobs_.submit(
        {this, name_, work, [this](const JobQueue::Outcome& outcome) { onDone(outcome); }, background});
}

void AnalysisPage::onDone(const JobQueue::Outcome& outcome) {
    finished_ = outcome.succeeded() ? active_ : finished_;
    resultShown_ = resultShown_ && !outcome.succeeded() && !previewing_;
    active_.reset();
    previewing_ = false;
    error_ = outcome.error;
    showResult();
    showState();
    if (outcome.succeeded() && !analysis_.runsUnasked) {
        emit modified();
    }
    if (outcome.succeeded()) {
        emit computed();
    }
}

void AnalysisPage::showResult() {
    if (finished_ && !resultShown_ && !previewing_ && isVisible()) {
        view_->links().setNames(workspace_.columnNames());
        view_->setDocument(findings_ && !outOfDate() ? besideFindings(*result(), *findings_)
                                                     : result()->document);
        resultShown_ = true;
    }
    if (finished_) {
        outputs_->setResult(finished_->stored.result, finished_->table);
    }
}

void AnalysisPage::showPreview() {
    if (!active_) {
        return;
    }
    std::optional<Document> preview;
    if (isVisible()) {
        const std::scoped_lock lock(active_->previewMutex);
        preview.swap(active_->preview);
    }
    if (preview) {
        view_->setDocument(*preview);
        previewing_ = true;
    }
    showState();
}

void AnalysisPage::showState() {
    const State now = state();
    stack_->setCurrentIndex(finished_ || previewing_ ? 1 : 0);
    const bool stale = !previewing_ && outOfDate();
    banner_->setText(
        error_.isEmpty() && stale
            ? Tr::tr("This result is out of date: the data, the response or the settings have changed.")
            : error_);
    banner_->setVisible(!banner_->text().isEmpty());
    if (active_) {
        invite_->setText(now == State::Running ? Tr::tr("Running…") : Tr::tr("Waiting for its turn…"));
    } else {
        invite_->setText(analysis_.needsResponse && !workspace_.roles().response
                             ? Tr::tr("Choose the response")
                             : Tr::tr("Run"));
    }
    invite_->setEnabled(!active_);
    outputs_->showThoseFor(form_->validSettings());
    cancelButton_->setEnabled(active_ != nullptr);
    searchButton_->setText(active_ ? Tr::tr("Stop and keep the best") : Tr::tr("Continue the search"));
    searchButton_->setEnabled(active_ ? now == State::Running : finished_ != nullptr);
    if (std::exchange(shownState_, now) != now) {
        emit stateChanged();
    }
}

void AnalysisPage::showEvent(QShowEvent* /*event*/) {
    showResult();
    jobs_.favour(this);
    if (analysis_.runsUnasked && (state() == State::Empty || state() == State::OutOfDate)) {
        run();
    }
}

}  // namespace covaria
