#include "app/gui/window/navigator.h"

#include "app/gui/pages/data/data_page.h"
#include "app/gui/pages/data/table_actions.h"
#include "app/gui/pages/explore/explore_page.h"
#include "app/gui/pages/explore/selection_bar.h"
#include "app/gui/pages/page_stack.h"
#include "app/gui/pages/what_if/what_if_page.h"
#include "app/gui/window/page_list.h"
#include "core/analyses/catalogue.h"
#include "core/text/tr.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>

#include <algorithm>

namespace covaria::gui {
namespace {

bool isAddedByTheUser(const QString& analysis) {
    return analysis == "fit" || analysis == "plot";
}

/// The page that reads a trial joins the list when there is a sheet to read.
bool isListedAtFirst(const analyses::Analysis& analysis) {
    return !analysis.page.name.isEmpty() && analysis.key != "fit" && analysis.key != "trial";
}

/// Without such pages, an earlier release can still open the project.
bool isUnusedProof(const project::ProjectPage& page) {
    const analyses::Analysis analysis = analyses::findAnalysis(page.analysis);
    return analysis.page.stage == analyses::PageSpec::Stage::Prove && !page.run.result &&
           std::ranges::none_of(analysis.options, [&](const OptionSpec& option) {
               return !option.shared && page.settings.contains(option.key);
           });
}

bool isOfExplore(const project::ProjectPage& page) {
    return page.analysis == "plot" && page.name.isEmpty();
}

}  // namespace

QVariantMap corRegSettings() {
    return {{"model", "marginal"}};
}

Navigator::Navigator(Workspace& workspace, JobQueue& jobs)
    : workspace_(workspace), jobs_(jobs), list_(new PageList), stack_(new PageStack),
      dataPage_(new DataPage(workspace)) {
    stack_->setMinimumWidth(44 * fontMetrics().height());
    stack_->addWidget(dataPage_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(widgets::space::medium, 0, 0, 0);
    layout->setSpacing(widgets::space::medium);
    layout->addWidget(list_);
    layout->addWidget(stack_, 1);

    connect(list_, &PageList::chosen, this, [this](QWidget* page) {
        stack_->setCurrentWidget(page);
        emit changed();
    });
    connect(&dataPage_->tableActions(), &TableActions::whatIfRequested, this, [this](Index row) {
        whatIf_->startFrom(row);
        showPage(whatIf_);
    });
    connect(&workspace, &Workspace::sourceChanged, this, &Navigator::reset);
    connect(&shelf_, &ModelShelf::failed, this, &Navigator::failed);
    connect(
        &jobs, &JobQueue::changed, this,
        [this] {
            for (AnalysisPage* page :
                 jobs_.busy() ? decltype(awaitingModel_)() : std::exchange(awaitingModel_, {})) {
                if (page && (page->analysis().takesModel || !shelf_.entries().empty())) {
                    page->run();
                }
            }
        },
        Qt::QueuedConnection);
}

Navigator::~Navigator() {
    // The pages use the shelf, which would otherwise go first.
    list_->disconnect(this);
    delete stack_;
}

Page* Navigator::findPage(const QString& analysis) const {
    const std::vector<Page*> pages = list_->pages();
    const auto found =
        std::ranges::find(pages, analysis, [](const Page* page) { return page->analysis().key; });
    return found == pages.end() ? nullptr : *found;
}

AnalysisPage* Navigator::pageFor(const QString& analysis) const {
    return qobject_cast<AnalysisPage*>(findPage(analysis));
}

void Navigator::showAnalysis(const QString& key, const QString& name) {
    showPage(pageFor(key) ? pageFor(key) : addAnalysis(name, analyses::findAnalysis(key)));
}

void Navigator::openFrom(const AnalysisPage* source, const QString& analysis) {
    Page* page = findPage(analysis);
    if (page == nullptr) {
        const analyses::Analysis missing = analyses::findAnalysis(analysis);
        page = addAnalysis(missing.page.name, missing);
    }
    if (source->result() && source->result()->model) {
        page->chooseModel(source->name());
    }
    showPage(page);
    // The other pages need a file first, or run by themselves.
    if (analysis == "plan") {
        page->run();
    }
}

void Navigator::reset() {
    std::vector<Page*> old = list_->pages();
    std::erase(old, dataPage_);
    stack_->setCurrentWidget(dataPage_);
    list_->clear();
    qDeleteAll(old);
    shelf_.clear();
    fillsNext_ = false;

    list_->add(dataPage_);
    addExplorePage();
    for (const analyses::Analysis& analysis : analyses::analyses()) {
        if (analysis.key == "what-if") {
            whatIf_ = new WhatIfPage(shelf_, workspace_);
            add(whatIf_);
        } else if (isListedAtFirst(analysis)) {
            addAnalysis(analysis.page.name, analysis, analysis.page.settings);
        }
    }
    for (const project::ProjectPage& page : project::mainPages()) {
        if (page.analysis == "fit") {
            addAnalysis(page.name, analyses::fitAnalysis(), page.settings);
        }
    }
    connect(pageFor("analyse"), &AnalysisPage::computed, this, [this] {
        if (std::exchange(fillsNext_, false)) {
            fillMainPages();
        }
    });

    showPage(dataPage_);
}

void Navigator::add(Page* page) {
    stack_->addWidget(page);
    if (const QString& key = page->analysis().key; key == "plot" && page != explore_) {
        list_->addBelow(explore_, page);
    } else {
        list_->add(page,
                   pageFor(QHash<QString, QString>{{"fit", "compare"}, {"trial", "capability"}}.value(key)));
    }
    connect(page, &Page::modified, this, &Navigator::modified);
}

void Navigator::addExplorePage() {
    explore_ = new ExplorePage(workspace_);
    add(explore_);
    connect(explore_, &ExplorePage::plotKept, this, [this](const QVariantMap& settings) {
        addAnalysis(list_->freeName(Tr::tr("Plot")), analyses::plotAnalysis(), settings)->run();
    });
    connect(&explore_->selectionBar(), &SelectionBar::questionAsked, this, &Navigator::analyse);
    connect(&explore_->selectionBar(), &SelectionBar::referenceChosen, this, [this](const QString& period) {
        showPage(pageFor("changes"));
        pageFor("changes")->runWith({{"reference", period}, {"reference-file", QVariant()}});
    });
}

AnalysisPage* Navigator::addAnalysis(const QString& name, analyses::Analysis analysis,
                                     const QVariantMap& settings) {
    auto* page = new AnalysisPage(name, std::move(analysis), settings, workspace_, jobs_, shelf_);
    add(page);
    connect(page, &AnalysisPage::responseNeeded, this, &Navigator::responseNeeded);
    connect(page, &AnalysisPage::columnClicked, this, [this](const QString& column) {
        explore_->showColumn(column);
        showPage(explore_);
    });
    connect(page, &AnalysisPage::filesWritten, this, &Navigator::filesWritten);
    connect(page, &AnalysisPage::pageRequested, this, std::bind_front(&Navigator::openFrom, this, page));
    connect(page, &AnalysisPage::stateChanged, this, [this, page] {
        list_->markState(page, page->state());
        shareResults();
        emit changed();
    });
    if (page->analysis().key == "trial") {
        // A promise is best taken from measured effects.
        connect(page, &AnalysisPage::computed, this, [this, page] {
            if (AnalysisPage* proof = pageFor("capability")) {
                proof->chooseModel(page->name());
            }
        });
    }
    return page;
}

void Navigator::removePage(const AnalysisPage* page) {
    list_->remove(page);
    jobs_.cancel(page);
    delete page;
}

AnalysisPage* Navigator::addModel(const QString& family, const QVariantMap& settings) {
    QVariantMap all = analyses::fitAnalysis().page.settings;
    all.insert(settings);
    AnalysisPage* page = addAnalysis(list_->freeName(family), analyses::fitAnalysis(), all);
    showPage(page);
    return page;
}

bool Navigator::showsModel() const {
    return currentAnalysis() != nullptr && isAddedByTheUser(currentAnalysis()->analysis().key);
}

void Navigator::removeCurrentModel() {
    if (showsModel()) {
        const AnalysisPage* page = currentAnalysis();
        showPage(dataPage_);
        removePage(page);
    }
    shareResults();
    emit modified();
    emit changed();
}

std::vector<AnalysisPage*> Navigator::analysisPages() const {
    std::vector<AnalysisPage*> pages =
        mapped(list_->pages(), [](QWidget* page) { return qobject_cast<AnalysisPage*>(page); });
    std::erase(pages, nullptr);
    return pages;
}

AnalysisPage* Navigator::currentAnalysis() const {
    return qobject_cast<AnalysisPage*>(stack_->currentWidget());
}

void Navigator::showPage(const QWidget* page) {
    list_->choose(page);
}

void Navigator::shareResults() {
    const AnalysisPage* findings = pageFor("analyse");
    const AnalysisPage* trial = pageFor("trial");
    std::vector<ModelShelf::Entry> entries;
    for (AnalysisPage* page : analysisPages()) {
        page->setTested(page == findings && trial != nullptr && trial->currentResult() != nullptr);
        page->setFindings(findings != nullptr ? findings->currentResult() : nullptr);
        if (page->result() && page->result()->model) {
            entries.push_back({page->name(), page->result()->model, !page->outOfDate()});
        }
    }
    shelf_.setPages(std::move(entries));
}

void Navigator::analyse() {
    AnalysisPage* findings = pageFor("analyse");
    showPage(findings);
    fillsNext_ = findings->state() != AnalysisPage::State::Current;
    if (fillsNext_) {
        findings->run();
    } else {
        fillMainPages();
    }
}

void Navigator::fillMainPages() {
    const std::vector<project::ProjectPage> main = project::mainPages();
    const std::optional<Index> response = workspace_.roles().response;
    const bool ofClasses = response && holdsClasses(workspace_.table().columns[*response]);
    for (AnalysisPage* page : without(analysisPages(), [&](const AnalysisPage* one) {
             return ofClasses && one->analysis().needsResponse;
         })) {
        const AnalysisPage::State state = page->state();
        if (std::ranges::count(main, page->analysis().key, &project::ProjectPage::analysis) > 0 &&
            (state == AnalysisPage::State::Empty || state == AnalysisPage::State::OutOfDate) &&
            pageFor("analyse")->currentResult()) {
            page->runInBackground();
        }
    }
    jobs_.favour(currentAnalysis());
}

void Navigator::runPages(const std::function<bool(const AnalysisPage*)>& wanted) {
    std::vector<AnalysisPage*> pages = without(analysisPages(), std::not_fn(wanted));
    std::ranges::stable_partition(pages,
                                  [this](const AnalysisPage* page) { return page == currentAnalysis(); });
    for (AnalysisPage* page : pages) {
        if (page->analysis().usesModel()) {
            awaitingModel_.emplace_back(page);
        } else {
            page->run();
        }
    }
    emit jobs_.changed();
}

void Navigator::runAll() {
    runPages([](const AnalysisPage* page) {
        return page->state() != AnalysisPage::State::Current && page->analysis().needsData &&
               (page->analysis().key != "trial" || page->result() != nullptr);
    });
}

std::vector<project::ProjectPage> Navigator::storedPages() const {
    std::vector<project::ProjectPage> pages = mapped(list_->pages(), &Page::stored);
    std::erase_if(pages, [](const project::ProjectPage& page) {
        return page.analysis.isEmpty() || isUnusedProof(page);
    });
    // A project opens on its first result, and a script finds Findings first.
    std::ranges::stable_partition(
        pages, [](const project::ProjectPage& page) { return page.analysis == "analyse"; });
    std::ranges::stable_partition(pages, std::not_fn(isOfExplore));
    return pages;
}

void Navigator::restore(const std::vector<project::ProjectPage>& pages) {
    for (const AnalysisPage* page : analysisPages()) {
        if (isAddedByTheUser(page->analysis().key)) {
            removePage(page);
        }
    }
    const QWidget* first = nullptr;
    std::vector<std::pair<AnalysisPage*, const project::ProjectPage*>> restored;
    for (const project::ProjectPage& stored : pages) {
        Page* page =
            isAddedByTheUser(stored.analysis) && !isOfExplore(stored) ? nullptr : findPage(stored.analysis);
        page = page != nullptr
                   ? page
                   : addAnalysis(stored.name, analyses::findAnalysis(stored.analysis), stored.settings);
        page->restore(stored);
        if (auto* analysed = qobject_cast<AnalysisPage*>(page)) {
            restored.emplace_back(analysed, &stored);
            first = first || !stored.run.result ? first : page;
        }
    }
    for (const auto& [page, stored] : restored) {
        page->keepOwnSettings(*stored);
    }
    shareResults();
    showPage(first ? first : dataPage_);
}

QString Navigator::helpTopic() const {
    return qobject_cast<Page*>(stack_->currentWidget())->helpTopic();
}

}  // namespace covaria::gui
