#include "app/gui/dialogs/combine/combine_dialog.h"

#include "app/gui/dialogs/combine/key_chooser.h"
#include "app/gui/dialogs/import_dialog.h"
#include "core/prepare/joins/join_options.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"
#include "widgets/forms/side_panel.h"
#include "widgets/style/window_size.h"
#include "widgets/tables/data_view.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QRadioButton>

namespace covaria::gui {
namespace {

QPushButton* quietButton(const char* name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

}  // namespace

CombineDialog::CombineDialog(Workspace& workspace, Edits::Join edit, Way way, std::optional<Index> place,
                             QWidget* parent)
    : PreviewDialog(200, parent), workspace_(workspace), edit_(std::move(edit)), place_(place),
      summariesChosen_(edit_.settings.contains("summaries")), remarks_(new widgets::DocumentView),
      table_(new widgets::DataView),
      unmatchedOnly_(new QCheckBox(Tr::tr("Show only the rows &without a match"))),
      joins_(new QRadioButton(Tr::tr("&Join: add its columns to each row"))), key_(new KeyChooser),
      form_(new widgets::OptionsForm(Settings(prepare::joinOptionSpecs(), edit_.settings), {})),
      apply_(new QPushButton) {
    QStringList names;
    std::ranges::for_each(edit_.files, [&](const Source& file) { names << file.table->name; });
    setWindowTitle(printable(Tr::tr("Add %1 to %2").arg(formatList(names, 3), workspace.table().name)));
    widgets::resizeWithinScreen(*this, {1200, 660});
    createPanel(createPreview(), way);
    form_->setHiddenKeys(QStringList("on") + prepare::keysOfTimeJoins());

    connect(joins_, &QRadioButton::toggled, this, &CombineDialog::schedule);
    connect(key_, &KeyChooser::changed, this, &CombineDialog::schedule);
    connect(form_, &widgets::OptionsForm::changed, this, [this](const QString& key) {
        summariesChosen_ = summariesChosen_ || key == "summaries";
        schedule();
    });
    connect(unmatchedOnly_, &QCheckBox::toggled, this, &CombineDialog::showRows);
    computePreview();
}

QLayout* CombineDialog::createPreview() {
    remarks_->fitToContent(13 * fontMetrics().height());
    table_->setObjectName("combined");
    unmatchedOnly_->setObjectName("unmatchedOnly");
    progress_->setFixedHeight(fontMetrics().height());
    auto* below = new QHBoxLayout;
    below->addWidget(unmatchedOnly_);
    below->addStretch();
    below->addWidget(progress_);
    auto* main = new QVBoxLayout;
    main->setContentsMargins(widgets::space::medium, widgets::space::medium, 0, widgets::space::medium);
    main->setSpacing(widgets::space::medium);
    main->addWidget(remarks_);
    main->addWidget(table_, 1);
    main->addLayout(below);
    return main;
}

void CombineDialog::createPanel(QLayout* main, Way way) {
    auto* appends = new QRadioButton(Tr::tr("&Append: add its rows below"));
    joins_->setObjectName("joinWay");
    appends->setObjectName("appendWay");
    auto* joining = new QWidget;
    auto* fields = new QVBoxLayout(joining);
    fields->setContentsMargins(0, widgets::space::medium, 0, 0);
    fields->addWidget(key_);
    fields->addWidget(form_, 1);
    QVBoxLayout* panel = widgets::layOutWithPanel(*this, main, Tr::tr("How to add it"), 24);
    for (QRadioButton* button : {joins_, appends}) {
        panel->addWidget(button);
        button->setVisible(!place_);
    }
    panel->addWidget(widgets::scrolling(joining), 1);
    panel->addLayout(createButtons());
    const auto showWay = [this] {
        for (QWidget* part : std::initializer_list<QWidget*>{key_, form_, unmatchedOnly_}) {
            part->setVisible(joins_->isChecked());
        }
        apply_->setText(joins_->isChecked() ? Tr::tr("Join") : Tr::tr("Append"));
    };
    (way == Way::Join ? joins_ : appends)->setChecked(true);
    showWay();
    connect(joins_, &QRadioButton::toggled, this, showWay);
}

QLayout* CombineDialog::createButtons() {
    auto* layout = new QVBoxLayout;
    const bool single = edit_.files.size() == 1 && !edit_.files.front().origin.path.isEmpty();
    if (!place_ && !workspace_.working().edits.changeTheData()) {
        QPushButton* swap = quietButton("swapFiles", Tr::tr("Start from the &other file"));
        swap->setToolTip(Tr::tr("The joined table has one row for each row of the first file, so the first "
                                "file should be the one that contains the response."));
        swap->setEnabled(edit_.files.size() == 1);
        layout->addWidget(swap);
        connect(swap, &QPushButton::clicked, this, [this] {
            emit swapRequested(edit_.files.front());
            reject();
        });
    }
    auto* box = new QDialogButtonBox(QDialogButtonBox::Cancel);
    apply_->setObjectName("combine");
    box->addButton(apply_, QDialogButtonBox::AcceptRole);
    if (single) {
        QPushButton* reading = quietButton("secondReading", Tr::tr("Import settings…"));
        box->addButton(reading, QDialogButtonBox::ResetRole);
        connect(reading, &QPushButton::clicked, this, &CombineDialog::editReading);
    }
    box->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    layout->addWidget(box);
    connect(box, &QDialogButtonBox::accepted, this, &CombineDialog::accept);
    connect(box, &QDialogButtonBox::rejected, this, &QDialog::reject);
    return layout;
}

void CombineDialog::editReading() {
    const Provenance& origin = edit_.files.front().origin;
    auto* dialog = new ImportDialog({io::DataSource{origin.path}, origin.settings}, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ImportDialog::chosen, this, [this](const OpenedData& read) {
        edit_.files = {{read.provenance(), read.table}};
        edit_.settings.remove("on");
        key_->offer({}, {}, {});
        schedule();
    });
    dialog->open();
}

void CombineDialog::computePreview() {
    Edits::Join edit = edit_;
    try {
        edit.settings = form_->settings().given();
    } catch (const UsageError& error) {
        combination_.preview = nullptr;
        remarks_->setDocument({.blocks = {Paragraph{Paragraph::Tone::Warning, messageOf(error)}}});
        showProgress();
        return;
    }
    // Until the first preview, the chooser does not know the columns.
    edit.settings["on"] = combination_.firstColumns.isEmpty() ? edit_.settings.value("on") : key_->entries();
    if (!summariesChosen_) {
        edit.settings.remove("summaries");
    }
    Edits earlier = workspace_.working().edits;
    earlier.joins.resize(place_.value_or(std::ssize(earlier.joins)));
    const auto work = [=, source = workspace_.data().table,
                       joins = joins_->isChecked()](RunMonitor& monitor) {
        const RunContext context(0, &monitor);
        return joins ? Combination::byJoining(source, earlier, edit, context)
                     : Combination::byAppending(source, earlier, edit.files, context);
    };
    jobs_.submit(this, {}, work, [this](Combination result, const JobQueue::Outcome& outcome) {
        if (!outcome.cancelled) {
            result.remarks.addParagraphs(Paragraph::Tone::Warning, {outcome.error});
            showCombination(std::move(result));
        }
    });
}

void CombineDialog::showCombination(Combination combination) {
    const Combination before = std::exchange(combination_, std::move(combination));
    remarks_->setDocument(combination_.remarks);
    unmatchedOnly_->setEnabled(!combination_.unmatchedRows.empty());
    showRows();
    showProgress();
    if (combination_.firstColumns.isEmpty()) {
        return;
    }
    const QSignalBlocker quietly(form_);
    key_->offer(combination_.firstColumns, combination_.secondColumns, combination_.key);
    if (before.secondColumns != combination_.secondColumns) {
        form_->setColumns(combination_.secondColumns);
        form_->setSuggestions("from", combination_.firstColumns);
    }
    form_->setHiddenKeys(QStringList("on") + combination_.idleKeys);
    if (const QVariant summaries = combination_.settings.value("summaries", QStringList("mean"));
        !summariesChosen_ && form_->value("summaries") != summaries) {
        form_->setValue("summaries", summaries);
    }
}

void CombineDialog::showRows() {
    const std::shared_ptr<const Table> table =
        combination_.preview ? combination_.preview : std::make_shared<Table>();
    if (!unmatchedOnly_->isChecked() || combination_.unmatchedRows.empty()) {
        table_->setTable(table);
        return;
    }
    const Indices rows = indicesWhere(table->rowCount(), [&](Index row) {
        return std::ranges::binary_search(combination_.unmatchedRows, table->sourceRows[row]);
    });
    table_->setTable(std::make_shared<const Table>(table->withRows(rows)));
}

void CombineDialog::showProgress() {
    progress_->setVisible(jobs_.busy());
    apply_->setEnabled(settled() && combination_.preview != nullptr);
    apply_->setDefault(true);
}

void CombineDialog::accept() {
    if (!settled() || combination_.preview == nullptr) {
        return;
    }
    if (joins_->isChecked()) {
        workspace_.edit(Tr::tr("the join"), [join = Edits::Join{edit_.files, combination_.settings},
                                             place = place_](Edits& edits) {
            Edits::Join& stored = place ? edits.joins[*place] : edits.joins.emplace_back();
            stored = join;
        });
    } else {
        workspace_.edit(Tr::tr("the appended rows"), [files = edit_.files](Edits& edits) {
            std::ranges::copy(files, std::back_inserter(edits.appended));
        });
    }
    QDialog::accept();
}

}  // namespace covaria::gui
