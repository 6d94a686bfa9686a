#include "app/gui/window/preparer.h"

#include "app/gui/dialogs/file_prompts.h"
#include "app/gui/work/reading.h"
#include "core/analyses/catalogue.h"
#include "core/data/stack.h"
#include "core/io/table_writer.h"
#include "core/prepare/formula/formula.h"
#include "core/text/tr.h"

#include <QAction>

namespace covaria::gui {

using Way = CombineDialog::Way;
using Purpose = FormulaDialog::Purpose;

Preparer::Preparer(Workspace& workspace, JobQueue& jobs, QWidget* window)
    : QObject(window), workspace_(workspace), jobs_(jobs), window_(window) {
    const auto add = [this](const char* name, const QString& text, const QString& onButton,
                            const QString& help, const std::function<void()>& act) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setIconText(onButton);
        action->setToolTip(help);
        connect(action, &QAction::triggered, this, act);
        actions_ << action;
    };
    add("join", Tr::tr("&Join a file…"), Tr::tr("Join…"),
        Tr::tr(
            "Adds the columns of another file. Rows are matched by a key, such as a lot number, or by time."),
        [this] { browse(Way::Join); });
    add("append", Tr::tr("App&end files…"), Tr::tr("Append…"), Tr::tr("Adds the rows of other files."),
        [this] { browse(Way::Append); });
    add("addFormula", Tr::tr("Add a for&mula…"), Tr::tr("Formula…"),
        Tr::tr("Computes a new column from others."), [this] { askForFormula(Purpose::Column); });
    add("where", Tr::tr("Filter &by a formula…"), Tr::tr("Filter…"),
        Tr::tr("Keeps only the rows for which a formula is true."),
        [this] { askForFormula(Purpose::Filter); });
    add("listEdits", Tr::tr("&View the edits…"), Tr::tr("Edits…"),
        Tr::tr("Lists the edits made to the data, so that you can change or remove them."),
        [this] { listSteps(); });
    const auto update = [this] {
        for (QAction* action : std::as_const(actions_)) {
            action->setEnabled(workspace_.hasData() && !workspace_.busy());
        }
        actions_.last()->setEnabled(actions_.last()->isEnabled() &&
                                    workspace_.working().edits.changeTheData());
    };
    update();
    connect(&workspace, &Workspace::dataChanged, this, update);
    connect(&workspace.jobs(), &JobQueue::changed, this, update);
    connect(&workspace.jobs(), &JobQueue::changed, this, &Preparer::offerNext, Qt::QueuedConnection);
    connect(&workspace, &Workspace::sourceChanged, this, [this] {
        waiting_.clear();
        jobs_.discard(this);
    });
}

void Preparer::browse(Way way) {
    askForTables(window_, way == Way::Join ? Tr::tr("Join a file") : Tr::tr("Append files"),
                 [this, way](const QStringList& paths) { read(paths, way); });
}

void Preparer::read(const QStringList& paths, Way way) {
    const auto work = [paths](RunMonitor& monitor) {
        std::vector<Source> files;
        for (const OpenedData& data : readAll(paths, RunContext(0, &monitor))) {
            files.push_back({data.provenance(), data.table});
        }
        return files;
    };
    jobs_.submit(this, Tr::tr("Reading"), work, [this, way](const auto& files, const auto& outcome) {
        if (outcome.succeeded()) {
            offer(files, way);
        } else if (!outcome.cancelled) {
            emit failed(outcome.error);
        }
    });
}

void Preparer::offer(const std::vector<Source>& files, std::optional<Way> way) {
    for (const Source& file : files) {
        const auto alike = std::ranges::find_if(waiting_, [&](const Offered& other) {
            return way == Way::Append || continues(*other.files.front().table, *file.table);
        });
        if (alike != waiting_.end()) {
            alike->files.push_back(file);
        } else {
            waiting_.push_back(
                {{file},
                 way.value_or(continues(*workspace_.data().table, *file.table) ? Way::Append : Way::Join)});
        }
    }
    // Rows come first, so that a join's preview has them all.
    std::ranges::stable_partition(waiting_,
                                  [](const Offered& offered) { return offered.way == Way::Append; });
    offerNext();
}

void Preparer::offerNext() {
    if (!waiting_.empty() && !workspace_.busy() && asking_ == nullptr) {
        const Offered next = waiting_.front();
        waiting_.pop_front();
        askToCombine({next.files, {}}, next.way, std::nullopt);
    }
}

void Preparer::askToCombine(const Edits::Join& edit, Way way, std::optional<Index> place) {
    asking_ = new CombineDialog(workspace_, edit, way, place, window_);
    asking_->setAttribute(Qt::WA_DeleteOnClose);
    connect(asking_, &CombineDialog::swapRequested, this, [this](const Source& file) {
        std::vector<Source> others{{workspace_.data().provenance(), workspace_.data().table}};
        for (const Offered& offered : std::exchange(waiting_, {})) {
            std::ranges::copy(offered.files, std::back_inserter(others));
        }
        emit swapRequested(file, others);
    });
    connect(
        asking_, &QDialog::finished, this,
        [this] {
            asking_ = nullptr;
            offerNext();
        },
        Qt::QueuedConnection);
    asking_->open();
}

void Preparer::askForFormula(Purpose purpose, const Column& start, const std::optional<EditStep>& replaced) {
    auto* dialog = new FormulaDialog(workspace_, purpose, start, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &FormulaDialog::chosen, this, [=, this](const Column& column, bool asResponse) {
        if (purpose == Purpose::Column) {
            workspace_.setFormula(column, replaced ? std::optional(replaced->place) : std::nullopt,
                                  asResponse);
            return;
        }
        workspace_.edit(Tr::tr("the filter"), [=, source = workspace_.data().table](Edits& edits) {
            if (replaced) {
                replaced->removeFrom(edits, *source);
            }
            edits.conditions.push_back(column.derivation.value_or(Derivation()));
        });
    });
    dialog->open();
}

void Preparer::listSteps() {
    auto* dialog = new StepsDialog(workspace_, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &StepsDialog::changeRequested, this, &Preparer::change);
    dialog->open();
}

void Preparer::change(const EditStep& step) {
    const Edits& edits = workspace_.working().edits;
    if (step.kind == EditStep::Kind::Join) {
        askToCombine(edits.joins[step.place], Way::Join, step.place);
    } else if (step.kind == EditStep::Kind::Addition) {
        askForFormula(Purpose::Column, edits.additions[step.place], step);
    } else {
        Column start;
        start.derivation = step.kind == EditStep::Kind::Filter
                               ? Derivation{.formula = prepare::formulaOfFilter(edits.filters[step.place],
                                                                                *workspace_.working().whole)}
                               : edits.conditions[step.place];
        askForFormula(Purpose::Filter, start, step);
    }
}

void Preparer::browseToSave() {
    askWhereToSave(window_, Tr::tr("Save the table"), io::tableFilters(), [this](const QString& path) {
        const auto work = [path, table = workspace_.working().analysed](RunMonitor& monitor) {
            analyses::prepareAnalysis().outputs.front().checkName(path);
            io::writeTable(*table, path, RunContext(0, &monitor));
        };
        jobs_.submit({window_, Tr::tr("Saving"), work, [this, path](const JobQueue::Outcome& outcome) {
                          if (outcome.succeeded()) {
                              emit written(path);
                          } else if (!outcome.cancelled) {
                              emit failed(outcome.error);
                          }
                      }});
    });
}

}  // namespace covaria::gui
