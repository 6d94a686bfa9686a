#include "app/gui/pages/data/rows_panel.h"

#include "app/gui/pages/shared_settings.h"
#include "core/study/past_values.h"
#include "core/study/rows.h"
#include "core/text/tr.h"
#include "widgets/forms/options_form.h"
#include "widgets/style/labels.h"

#include <QBoxLayout>

namespace covaria {
namespace {

struct Described {
    Document document;
    QVariantMap guesses;
};

Described describedRows(const AnalysisRequest& request, RunMonitor& monitor) {
    const Rows rows(request, RunContext(RunContext::defaultSeed, &monitor));
    Described described;
    described.document.addText((rows.sentence() + u' ' + rows.oddRowsSentence()).trimmed());
    const RowDescription& description = rows.description();
    if (description.timeline.basis == Timeline::Basis::Stamps) {
        described.guesses["time"] = request.table.columns[description.timeline.columns.front()].name;
    }
    if (const auto named = std::ranges::find_if(description.lots, &Lots::named);
        named != description.lots.end()) {
        described.guesses["group"] = request.table.columns[named->columns.front()].name;
    }
    return described;
}

}  // namespace

RowsPanel::RowsPanel(Workspace& workspace)
    : workspace_(workspace),
      form_(new OptionsForm(
          Settings(rowOptionSpecs(OddRows::SetAside) + OptionSpecs{maxDelayOption(Looks::Always)}), {})) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(Tr::tr("Rows")));
    layout->addWidget(form_);
    shareSettings(*form_, workspace);
    connect(form_, &OptionsForm::changed, this, &RowsPanel::describe);
    connect(&workspace, &Workspace::sourceChanged, this, &RowsPanel::forgetSettings);
    connect(&workspace, &Workspace::dataChanged, this,
            [this] { form_->setColumns(workspace_.columnNames()); });
    connect(&workspace, &Workspace::rolesChanged, this, &RowsPanel::describe);
}

void RowsPanel::forgetSettings() {
    const QSignalBlocker quietly(form_);
    for (const OptionSpec& option : form_->specs()) {
        form_->setValue(option.key, {});
    }
    description_ = {};
}

void RowsPanel::showEvent(QShowEvent* /*event*/) {
    if (stale_) {
        describe();
    }
}

void RowsPanel::describe() {
    jobs_.discard(this);
    stale_ = !isVisible() || !workspace_.hasData();
    if (stale_) {
        return;
    }
    const auto result = std::make_shared<Described>();
    const auto work = [result, table = workspace_.working().analysed, roles = workspace_.roles(),
                       settings = form_->validSettings()](RunMonitor& monitor) {
        *result = describedRows({*table, roles, settings}, monitor);
    };
    jobs_.submit({this, {}, work, [this, result](const JobQueue::Outcome& outcome) {
                      description_ = result->document;
                      description_.addParagraphs(Paragraph::Tone::Warning, {outcome.error});
                      form_->setGuesses(result->guesses);
                      emit described();
                  }});
}

}  // namespace covaria
