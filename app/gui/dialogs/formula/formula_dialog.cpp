#include "app/gui/dialogs/formula/formula_dialog.h"

#include "app/gui/dialogs/formula/formula_edit.h"
#include "core/prepare/formula/formula.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/document_view.h"
#include "widgets/forms/side_panel.h"
#include "widgets/style/window_size.h"
#include "widgets/tables/data_view.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace covaria::gui {
namespace {

QStringList namesOfFirst(const Table& table, Index count) {
    return mapped<QList>(std::span(table.columns).first(count), &Column::name);
}

Document formulaExamples() {
    Document examples;
    examples.addNote(QStringList{
        labelled(Tr::tr("A ratio"), "[Steam flow] / Feed"),
        labelled(Tr::tr("Out of specification"), "Moisture < 6 or Moisture > 8"),
        labelled(Tr::tr("A category"), R"(if(Grade = "B", 1.2, 1) * Speed)"),
        labelled(Tr::tr("Time between two time stamps"), "minutes(Start, End)"),
        labelled(Tr::tr("Earlier values"), "previous(Level, 3)    diff(Level)    movmean(Level, 2h)"),
        labelled(Tr::tr("Time since a change, and recent variation"),
                 "sincechange(Tool, 1h)    movstd(Level, 2h, Line)"),
        labelled(Tr::tr("An empty cell that means zero"), "ifgap(Additive, 0)")}
                         .join(u'\n'));
    return examples;
}

}  // namespace

FormulaDialog::FormulaDialog(const Workspace& workspace, Purpose purpose, const Column& start,
                             QWidget* parent)
    : PreviewDialog(200, parent), table_(workspace.working().whole), purpose_(purpose),
      stamps_(workspace.sharedSettings().value("time").toString()),
      readable_(std::ranges::find(table_->columns, start.name, &Column::name) - table_->columns.begin()),
      name_(new QLineEdit(start.name)), formula_(new FormulaEdit(namesOfFirst(*table_, readable_))),
      asResponse_(new QCheckBox(Tr::tr("Make it the &response"))), remarks_(new widgets::DocumentView),
      preview_(new widgets::DataView) {
    setWindowTitle(purpose == Purpose::Column ? Tr::tr("Formula") : Tr::tr("Filter"));
    widgets::resizeWithinScreen(*this, {960, 600});
    remarks_->fitToContent(9 * fontMetrics().height());
    preview_->setObjectName("formulaPreview");
    progress_->setFixedHeight(fontMetrics().height());
    auto* main = new QVBoxLayout;
    main->setContentsMargins(widgets::space::medium, widgets::space::large, 0, widgets::space::medium);
    main->setSpacing(widgets::space::medium);
    main->addLayout(createFields(start));
    main->addWidget(remarks_);
    main->addWidget(preview_, 1);
    main->addWidget(progress_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    apply_ = buttons->button(QDialogButtonBox::Ok);
    apply_->setObjectName("applyFormula");
    QVBoxLayout* panel = widgets::layOutWithPanel(*this, main, Tr::tr("Columns and functions"));
    panel->addWidget(createNames(), 1);
    panel->addWidget(buttons);

    connect(name_, &QLineEdit::textChanged, this, &FormulaDialog::schedule);
    connect(formula_, &FormulaEdit::textChanged, this, &FormulaDialog::schedule);
    connect(formula_, &FormulaEdit::entered, this, &FormulaDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &FormulaDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    computePreview();
}

QLayout* FormulaDialog::createFields(const Column& start) {
    name_->setObjectName("formulaName");
    name_->setPlaceholderText(Tr::tr("the formula itself"));
    formula_->setObjectName("formula");
    formula_->setPlainText(start.derivation.value_or(Derivation()).formula);
    asResponse_->setObjectName("asResponse");
    auto* fields = new QFormLayout;
    fields->addRow(Tr::tr("&Name"), name_);
    fields->addRow(purpose_ == Purpose::Column ? Tr::tr("&Formula") : Tr::tr("&Keep the rows where"),
                   formula_);
    fields->addRow(QString(), asResponse_);
    fields->setRowVisible(name_, purpose_ == Purpose::Column);
    fields->setRowVisible(asResponse_, purpose_ == Purpose::Column);
    return fields;
}

QWidget* FormulaDialog::createNames() {
    auto* list = new QListWidget;
    list->setObjectName("formulaNames");
    list->setAccessibleName(Tr::tr("Columns and functions"));
    list->setToolTip(Tr::tr("Double-click a name to insert it into the formula."));
    list->setUniformItemSizes(true);
    list->setTextElideMode(Qt::ElideMiddle);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto add = [list](const QString& shown, const QString& inserted) {
        (new QListWidgetItem(printable(shown), list))->setData(Qt::UserRole, inserted);
    };
    std::ranges::for_each(namesOfFirst(*table_, readable_),
                          [&](const QString& name) { add(name, prepare::nameInFormula(name)); });
    std::ranges::for_each(prepare::formulaFunctions(),
                          [&](const QString& name) { add(name + "()", name + u'('); });
    connect(list, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        formula_->insertPlainText(item->data(Qt::UserRole).toString());
        formula_->setFocus();
    });
    return list;
}

Column FormulaDialog::typedColumn() const {
    const QString formula = formula_->toPlainText();
    const QString name = name_->text().trimmed().isEmpty()
                             ? formula.simplified().remove(u'[').remove(u']').left(80)
                             : name_->text().trimmed();
    Column column{.name = purpose_ == Purpose::Column ? name : QString()};
    column.derivation = Derivation{.formula = formula, .stamps = stamps_, .typed = true};
    return column;
}

void FormulaDialog::computePreview() {
    const Column column = typedColumn();
    if (formula_->toPlainText().trimmed().isEmpty()) {
        showTrial({});
        remarks_->setDocument(formulaExamples());
        return;
    }
    const Index namesake = column.name.isEmpty() ? readable_ : table_->find(column.name).value_or(readable_);
    const bool taken = namesake != readable_;
    const auto work = [column, table = table_, readable = readable_](RunMonitor& monitor) {
        return FormulaTrial::of(*table, column, readable, RunContext(0, &monitor));
    };
    jobs_.submit(this, {}, work, [this, taken, name = column.name](FormulaTrial trial, const auto& outcome) {
        if (outcome.succeeded() && taken && trial.preview != nullptr) {
            showTrial(
                {.warnings = {
                     Tr::tr("A column named %1 already exists. Choose another name.").arg(quoted(name))}});
        } else if (!outcome.cancelled) {
            trial.warnings << outcome.error;
            showTrial(std::move(trial));
        }
    });
}

void FormulaDialog::showTrial(FormulaTrial trial) {
    trial_ = std::move(trial);
    Document remarks;
    remarks.addText(trial_.summary);
    remarks.addParagraphs(Paragraph::Tone::Warning, trial_.warnings);
    remarks_->setDocument(remarks);
    formula_->markFault(trial_.faultPosition, trial_.faultLength);
    preview_->setTable(trial_.preview ? trial_.preview : std::make_shared<Table>());
    asResponse_->setEnabled(trial_.preview == nullptr || trial_.canExplain);
    showProgress();
}

void FormulaDialog::showProgress() {
    progress_->setVisible(jobs_.busy() && jobs_.progress() > 0);
    apply_->setEnabled(settled() && trial_.preview != nullptr);
}

void FormulaDialog::accept() {
    if (settled() && trial_.preview != nullptr) {
        const QString formula = formula_->toPlainText().trimmed();
        Column column = typedColumn();
        column.derivation = Derivation{.formula = formula,
                                       .stamps = prepare::readsEarlierRows(formula) ? stamps_ : QString()};
        emit chosen(column, asResponse_->isChecked() && trial_.canExplain);
        QDialog::accept();
    }
}

}  // namespace covaria::gui
