#include "app/gui/pages/analysis_page.h"

#include "app/gui/pages/model_chooser.h"
#include "app/gui/pages/output_buttons.h"
#include "app/gui/pages/page_stack.h"
#include "core/analyses/trial.h"
#include "core/data/process_role.h"
#include "core/methods/catalogue.h"
#include "core/prepare/formula/formula.h"
#include "core/prepare/formula/tokens.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"

#include <QComboBox>
#include <QPushButton>

namespace covaria::gui {

AnalysisPage::AnalysisPage(QString title, analyses::Analysis definition, const QVariantMap& settings,
                           Workspace& workspace, JobQueue& jobs, ModelShelf& shelf)
    : Page(std::move(title), std::move(definition), workspace, &jobs), part_(new QComboBox),
      view_(new widgets::DocumentView), stack_(new PageStack), invite_(new QPushButton),
      runButton_(new QPushButton(Tr::tr("&Run"))), cancelButton_(new QPushButton(Tr::tr("Cancel"))),
      searchButton_(new QPushButton), outputs_(new OutputButtons(analysis().outputs, jobs)),
      chooser_(analysis().usesModel() ? new ModelChooser(shelf, name()) : nullptr) {
    createForm(settings);
    layOut();

    const auto forgetError = [this] { showError({}); };
    connect(form_, &widgets::OptionsForm::changed, this, forgetError);
    connect(form_, &widgets::OptionsForm::changed, this, &AnalysisPage::modified);
    connect(&workspace, &Workspace::rolesChanged, this, forgetError);
    connect(&workspace, &Workspace::rolesChanged, this, [this] {
        if (active_ && active_->background && started_ &&
            !project::isCurrentApartFromSettings(*started_, inputs())) {
            jobs_.cancel(this);
        }
    });
    if (chooser_) {
        connect(chooser_, &ModelChooser::modelChanged, this, forgetError);
    }
    connect(&jobs, &JobQueue::changed, this, &AnalysisPage::showPreview);
    connect(part_, &QComboBox::currentIndexChanged, this, [this] {
        resultShown_ = false;
        showResult();
    });
    connect(&view_->links(), &widgets::NameLinks::clicked, this, &AnalysisPage::columnClicked);
    connect(view_, &widgets::DocumentView::failed, this, &AnalysisPage::showError);
    connect(view_, &widgets::DocumentView::offerTaken, this, &AnalysisPage::takeOffer);
    connect(view_, &widgets::DocumentView::rowExcluded, this,
            [this](std::int32_t row) { workspace_.excludeRows({row}, true); });
    connect(outputs_, &OutputButtons::additionRequested, this, &AnalysisPage::addResultColumn);
    connect(outputs_, &OutputButtons::failed, this, &AnalysisPage::showError);
    connect(outputs_, &OutputButtons::written, this, &AnalysisPage::filesWritten);
    showState();
}

void AnalysisPage::setFindings(std::shared_ptr<const analyses::AnalysisResult> findings) {
    if (std::exchange(findings_, std::move(findings)) != findings_ &&
        analysis().page.stage == analyses::PageSpec::Stage::Model) {
        resultShown_ = false;
        showResult();
    }
}

void AnalysisPage::setTested(bool tested) {
    if (std::exchange(tested_, tested) != tested) {
        resultShown_ = false;
        showResult();
    }
}

void AnalysisPage::runWith(const QVariantMap& changes) {
    setValues(changes);
    run();
}

void AnalysisPage::chooseModel(const QString& name) {
    if (chooser_) {
        chooser_->choose(name);
    }
}

void AnalysisPage::stopOrContinue() {
    if (active_) {
        jobs_.finishEarly(this);
    } else if (result()) {
        start(result()->structure);
    }
}

void AnalysisPage::takeOffer(const Offer& offer) {
    if (offer.key == "formula") {
        addFormula(offer.line);
        return;
    }
    if (offer.key == "page") {
        emit pageRequested(offer.line);
        return;
    }
    const auto option = std::ranges::find(analysis().options, offer.key, &OptionSpec::key);
    if (option == analysis().options.end()) {
        return;
    }
    if (!option->repeats()) {
        runWith({{offer.key, offer.line.isEmpty() ? QVariant(!offer.removes) : offer.line}});
        return;
    }
    QStringList lines = form_->value(offer.key).toStringList();
    lines.removeAll(offer.line);
    if (!offer.removes) {
        lines << offer.line.split(u'\n');
    }
    const QVariantMap changes{{offer.key, lines.isEmpty() ? QVariant() : lines}};
    if (std::ranges::count(realMarks, offer.key, [](ProcessRole mark) { return QString(markKey(mark)); }) >
        0) {
        workspace_.mark(changes);
    }
    runWith(changes);
}

void AnalysisPage::addFormula(const QString& definition) {
    try {
        const auto [name, formula] = prepare::splitDefinition(definition);
        const QString stamps = prepare::readsEarlierRows(formula)
                                   ? workspace_.sharedSettings().value("time").toString()
                                   : QString();
        workspace_.setFormula({.name = name, .derivation = Derivation{.formula = formula, .stamps = stamps}},
                              std::nullopt, false);
    } catch (const UsageError& error) {
        showError(messageOf(error));
    }
}

void AnalysisPage::showError(const QString& message) {
    error_ = message;
    showState();
}

QString AnalysisPage::helpTopic() const {
    return analysis().key == "fit" ? methods::findMethod(form_->value("method").toString()).manual
                                   : Page::helpTopic();
}

void AnalysisPage::addResultColumn() {
    if (!result() || !result()->addition || finishedInputs_.dataVersion != workspace_.version()) {
        showError(Tr::tr("The data has changed since this result was computed. Run the page again first."));
        return;
    }
    // The result knows only the rows that were analysed.
    Column column = result()->addition.value_or(Column());
    const std::vector<double> values = std::exchange(column.values, {});
    const std::vector<std::int32_t>& analysed = finishedInputs_.data->table->sourceRows;
    std::size_t next = 0;
    for (const std::int32_t row : workspace_.working().whole->sourceRows) {
        column.values.push_back(next < std::min(analysed.size(), values.size()) && analysed[next] == row
                                    ? values[next++]
                                    : missingValue);
    }
    workspace_.addColumn(column);
}

project::RunInputs AnalysisPage::inputs() const {
    project::RunInputs present = Page::inputs();
    if (chooser_) {
        present.model = chooser_->chosen().model;
        present.modelIsCurrent = chooser_->chosen().current || analysis().takesModel;
    }
    return present;
}

bool AnalysisPage::outOfDate() const {
    if (!result()) {
        return false;
    }
    try {
        form_->settings();  // The inputs leave out a value that is not allowed.
    } catch (const UsageError&) {
        return true;
    }
    return !project::isCurrent(finishedInputs_, inputs());
}

AnalysisPage::State AnalysisPage::state() const {
    if (active_) {
        return jobs_.isRunning(this) ? State::Running : State::Waiting;
    }
    if (!error_.isEmpty()) {
        return State::Failed;
    }
    if (!result()) {
        return State::Empty;
    }
    return outOfDate() ? State::OutOfDate : State::Current;
}

project::ProjectPage AnalysisPage::stored() const {
    const project::RunInputs present = inputs();
    project::ProjectPage page{analysis().key, name(), present.settings,
                              chooser_ ? chooser_->chosen().name : QString(), finished_};
    page.run.current = result() != nullptr && project::isCurrentApartFromSettings(finishedInputs_, present);
    return page;
}

void AnalysisPage::restore(const project::ProjectPage& page) {
    Page::restore(page);
    if (chooser_) {
        chooser_->choose(page.model);
    }
    if (page.run.result) {
        const project::RunInputs present = inputs();
        finished_ = page.run;
        finished_.current = page.run.current || !analysis().needsData;
        // The command line accepts settings that do not apply, which the form leaves out.
        finished_.settings = page.run.settings == page.settings ? present.settings : page.run.settings;
        finishedInputs_ = finished_.inputs(present);
        resultShown_ = false;
        showResult();
    }
    showState();
}

void AnalysisPage::keepOwnSettings(const project::ProjectPage& page) {
    const QSignalBlocker quietly(form_);
    for (const OptionSpec& option : analysis().options) {
        if (option.shared && form_->value(option.key) != page.settings.value(option.key, option.initial)) {
            form_->setValue(option.key, page.settings.value(option.key));
        }
    }
    showState();
}

void AnalysisPage::start(const std::optional<model::SavedStructure>& continued, bool background) {
    if (analysis().needsResponse && !workspace_.roles().response) {
        emit responseNeeded();
        return;
    }
    jobs_.cancel(this);
    error_.clear();
    try {
        form_->settings();
    } catch (const UsageError& error) {
        showError(messageOf(error));
        return;
    }
    active_ = std::make_shared<ActiveRun>();
    active_->background = background;
    const auto preview = [active = active_](Document document) {
        const std::scoped_lock lock(active->previewMutex);
        active->preview = std::move(document);
    };
    const project::RunOptions options{.preview = preview,
                                      .continued = continued,
                                      .earlier = result() ? result()->findingsBeforeTrial() : nullptr,
                                      .previous = finished_};
    const auto work = [definition = analysis(), options](const project::RunInputs& given,
                                                         RunMonitor& monitor) {
        return project::runAnalysis(definition, given, monitor, options);
    };
    startJob(work, std::bind_front(&AnalysisPage::onDone, this), background);
}

void AnalysisPage::onDone(project::ProjectRun run, const JobQueue::Outcome& outcome) {
    if (outcome.succeeded() && started_) {
        finished_ = std::move(run);
        finishedInputs_ = *started_;
    }
    resultShown_ = resultShown_ && !outcome.succeeded() && !previewing_;
    active_.reset();
    previewing_ = false;
    error_ = outcome.error;
    showResult();
    showState();
    if (outcome.succeeded() && !analysis().runsUnasked) {
        emit modified();
    }
    if (outcome.succeeded()) {
        emit computed();
    }
}

void AnalysisPage::listParts() {
    const QSignalBlocker quietly(part_);
    const QString chosen = part_->currentText();
    const int place = part_->currentIndex();
    part_->clear();
    part_->addItem(Tr::tr("All together"));
    std::ranges::for_each(result()->parts, [this](const analyses::AnalysisResult::Part& part) {
        part_->addItem(printable(part.name));
    });
    part_->setCurrentIndex(part_->itemText(place) == chosen ? std::max(place, 0) : 0);
    part_->setVisible(part_->count() > 1);
}

void AnalysisPage::showResult() {
    if (result() && !resultShown_ && !previewing_ && isVisible()) {
        view_->links().setNames(workspace_.columnNames());
        listParts();
        Document document{result()->document.title};
        document.addParagraphs(Paragraph::Tone::Warning,
                               {tested_ ? analyses::testedByTrialSentence() : QString()});
        if (part_->currentIndex() > 0) {
            document.append(result()->parts[part_->currentIndex() - 1].document);
        } else {
            document.append(findings_ && !outOfDate() ? analyses::besideFindings(*result(), *findings_)
                                                      : result()->document);
        }
        view_->setDocument(document);
        resultShown_ = true;
    }
    if (result()) {
        outputs_->setResult(finished_.result, finishedInputs_.data->table);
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
    stack_->setCurrentIndex(result() || previewing_ ? 1 : 0);
    const bool stale = !previewing_ && outOfDate();
    showBanner(
        error_.isEmpty() && stale
            ? Tr::tr("This result is out of date: the data, the response or the settings have changed.")
            : error_);
    if (active_) {
        invite_->setText(now == State::Running ? Tr::tr("Running…") : Tr::tr("Waiting for its turn…"));
    } else {
        invite_->setText(analysis().needsResponse && !workspace_.roles().response
                             ? Tr::tr("Choose the response")
                             : Tr::tr("Run"));
    }
    invite_->setEnabled(!active_);
    outputs_->showThoseFor(form_->validSettings());
    cancelButton_->setEnabled(active_ != nullptr);
    searchButton_->setText(active_ ? Tr::tr("Stop and keep the best") : Tr::tr("Continue the search"));
    searchButton_->setEnabled(active_ ? now == State::Running : result() != nullptr);
    if (std::exchange(shownState_, now) != now) {
        emit stateChanged();
    }
}

void AnalysisPage::showEvent(QShowEvent* /*event*/) {
    showResult();
    jobs_.favour(this);
    if (analysis().runsUnasked && (state() == State::Empty || state() == State::OutOfDate)) {
        run();
    }
}

}  // namespace covaria::gui
