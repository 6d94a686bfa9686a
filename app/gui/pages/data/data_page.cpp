#include "app/gui/pages/data/data_page.h"

#include "app/gui/pages/data/column_chooser.h"
#include "app/gui/pages/data/table_actions.h"
#include "core/data/join_record.h"
#include "core/present/odd_cells.h"
#include "core/present/odd_rows.h"
#include "core/present/row_sentences.h"
#include "core/study/past_values.h"
#include "core/study/row_options.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/column_summary.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"
#include "widgets/forms/side_panel.h"
#include "widgets/plots/plot_view.h"
#include "widgets/tables/data_view.h"

#include <QToolButton>

#include <algorithm>

namespace covaria::gui {
namespace {

struct RowSummary {
    Document document;
    QVariantMap guesses;
};

RowSummary summariseRows(const study::AnalysisRequest& request, RunMonitor& monitor) {
    const study::Rows rows = study::chooseRows(request.table, request.roles, request.settings,
                                               RunContext(RunContext::defaultSeed, &monitor));
    RowSummary summary;
    summary.document.addText((present::rowsSentence(rows) + u' ' + present::oddRowsSentence(rows) + u' ' +
                              present::wildCellsSentence(rows))
                                 .simplified());
    const rows::RowDescription& description = rows.description;
    if (description.timeline.basis == rows::Timeline::Basis::Stamps) {
        summary.guesses["time"] = request.table.columns[description.timeline.columns.front()].name;
    }
    if (const auto named = std::ranges::find_if(description.lots, &rows::Lots::named);
        named != description.lots.end()) {
        summary.guesses["group"] = request.table.columns[named->columns.front()].name;
    }
    return summary;
}

/// No command runs it, so it has no key.
analyses::Analysis rowsAnalysis() {
    return {.options = study::rowOptionSpecs(study::OddRows::SetAside) +
                       study::cellOptionSpecs(study::OddRows::SetAside) +
                       OptionSpecs{study::maxDelayOption(study::Looks::Always)},
            .page = {.manual = "data.md"}};
}

}  // namespace

DataPage::DataPage(Workspace& workspace)
    : Page(Tr::tr("Data"), rowsAnalysis(), workspace), view_(new widgets::DataView),
      buttons_(new QHBoxLayout), remedies_(new QHBoxLayout), remarks_(new widgets::DocumentView),
      facts_(new widgets::ParagraphLabel(Paragraph::Tone::Plain)), histogram_(new widgets::PlotView),
      actions_(new TableActions(workspace, *view_)) {
    createForm();
    view_->setObjectName("dataTable");
    remarks_->fitToContent(9 * fontMetrics().height());
    facts_->setFixedWidth(14 * fontMetrics().height());
    histogram_->limitHeight(9 * fontMetrics().height());
    histogram_->setFixedHeight(9 * fontMetrics().height());
    auto* summary = new QWidget;
    summary->setAutoFillBackground(true);
    summary->setBackgroundRole(QPalette::Base);
    auto* beside = new QHBoxLayout(summary);
    beside->addWidget(histogram_, 1);
    beside->addWidget(facts_);

    auto* main = new QVBoxLayout;
    main->addWidget(remarks_);
    main->addLayout(buttons_);
    buttons_->addLayout(remedies_, 1);
    buttons_->setSpacing(widgets::space::medium);
    buttons_->setContentsMargins(0, widgets::space::small, 0, widgets::space::small);
    remedies_->setSpacing(widgets::space::medium);
    main->addWidget(view_, 1);
    main->addWidget(summary);
    auto* chooser = new ColumnChooser(workspace);
    QVBoxLayout* panel = widgets::layOutWithPanel(*this, main, Tr::tr("Columns to explain with"));
    panel->addWidget(chooser, 1);
    panel->addWidget(widgets::headingLabel(Tr::tr("Rows")));
    panel->addWidget(form_);

    connect(chooser, &ColumnChooser::columnChosen, this, [this](int column) {
        view_->setCurrentIndex(view_->model()->index(std::max(0, view_->rowAt(0)), column));
    });
    connect(view_->selectionModel(), &QItemSelectionModel::currentColumnChanged, this,
            &DataPage::showSummary);
    connect(form_, &widgets::OptionsForm::changed, this, &DataPage::refresh);
    connect(&workspace, &Workspace::selectionChanged, this, [this] {
        if (const int first = view_->dataModel().setSelection(workspace_.selection()); first >= 0) {
            view_->scrollTo(view_->model()->index(first, std::max(0, view_->columnAt(0))),
                            QAbstractItemView::PositionAtCenter);
        }
    });
    connect(&workspace, &Workspace::sourceChanged, this, &DataPage::forgetRowSettings);
    connect(&workspace, &Workspace::dataChanged, this, &DataPage::showData);
    connect(&workspace, &Workspace::rolesChanged, this, &DataPage::showRoles);
}

void DataPage::offerActions(const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setObjectName(action->objectName() + "Button");
        button->setDefaultAction(action);
        buttons_->insertWidget(buttons_->count() - 1, button);
    }
}

void DataPage::forgetRowSettings() {
    const QSignalBlocker quietly(form_);
    for (const OptionSpec& option : form_->specs()) {
        form_->setValue(option.key, {});
    }
    rowDescription_ = {};
}

void DataPage::run() {
    if (!workspace_.hasData()) {
        return;
    }
    const auto work = [options = analysis().options](const project::RunInputs& given, RunMonitor& monitor) {
        return summariseRows({*given.data->table, given.roles, Settings(options, given.settings)}, monitor);
    };
    startJob(work, [this](const RowSummary& summary, const JobQueue::Outcome& outcome) {
        rowDescription_ = summary.document;
        rowDescription_.addParagraphs(Paragraph::Tone::Warning, {outcome.error});
        form_->setGuesses(summary.guesses);
        showRemarks();
    });
}

void DataPage::showData() {
    const WorkingTable& working = workspace_.working();
    view_->setEdited(working, working.edits);
    showRemarks();
    showRemedies();
}

void DataPage::showRemarks() {
    Document remarks{Tr::tr("How the file was read")};
    remarks.addNote(workspace_.data().origin);
    remarks.addText((joinSentences(workspace_.table()) + workspace_.working().edits.sentences()).join(u' '));
    remarks.append(rowDescription_);
    remarks.addParagraphs(Paragraph::Tone::Warning, workspace_.table().warnings);
    remarks_->setDocument(remarks);
}

void DataPage::showSummary() {
    const Table& table = workspace_.table();
    const Index current = view_->currentIndex().isValid() ? view_->currentIndex().column()
                                                          : workspace_.roles().response.value_or(0);
    if (current < table.columnCount()) {
        facts_->setText(views::columnFacts(table.columns[current]).join(u'\n'));
        histogram_->setPlot(views::columnPlot(table.columns[current]));
    }
}

void DataPage::showRemedies() {
    while (const std::unique_ptr<QLayoutItem> item{remedies_->takeAt(0)}) {
        delete item->widget();
    }
    const std::optional<OpenedData::Origin>& file = workspace_.data().file;
    if (!file) {
        remedies_->addStretch();
        return;
    }
    const auto add = [this](const QString& name, const QString& text, auto signal,
                            const QVariantMap& changes) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setObjectName(name);
        remedies_->addWidget(button);
        connect(button, &QToolButton::clicked, this,
                [this, signal, changes] { emit(this->*signal)(changes); });
    };
    add("importSettings", Tr::tr("Import settings…"), &DataPage::importSettingsRequested, {});
    QStringList codes = mapped<QList>(
        file->facts.sentinels, [](const io::Sentinel& sentinel) { return formatNumber(sentinel.value, 8); });
    codes.removeDuplicates();
    if (!codes.isEmpty()) {
        add("clearSentinels", Tr::tr("Treat %1 as missing").arg(formatList(codes, 3)),
            &DataPage::rereadRequested, {{"sentinels-missing", true}});
    }
    if (file->facts.hasTitles) {
        add("keepTitles", Tr::tr("Keep titles as a column"), &DataPage::rereadRequested,
            {{"keep-titles", true}});
    }
    if (file->facts.pivot && file->facts.pivot->interval == 0) {
        add("offerPivot", Tr::tr("Pivot to one column per tag…"), &DataPage::importSettingsRequested,
            {{"pivot", true}});
    }
    remedies_->addStretch();
}

void DataPage::showRoles() {
    const Indices responses = workspace_.roles().responses();
    std::set<Index> unused;
    for (Index j = 0; j < workspace_.table().columnCount(); ++j) {
        if (!workspace_.isUsed(j) && std::ranges::count(responses, j) == 0) {
            unused.insert(j);
        }
    }
    view_->dataModel().setRoles({responses.begin(), responses.end()}, std::move(unused));
    showSummary();
    refresh();
}

}  // namespace covaria::gui
