#include "app/gui/dialogs/steps_dialog.h"

#include "core/data/join_record.h"
#include "core/prepare/formula/formula.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/style/labels.h"
#include "widgets/style/theme.h"
#include "widgets/style/window_size.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace covaria::gui {
namespace {

std::vector<EditStep> stepsOf(const Edits& edits, const Table& table) {
    using Kind = EditStep::Kind;
    std::vector<EditStep> steps;
    const auto add = [&](Kind kind, const QString& text, bool changeable) {
        steps.push_back({kind, std::ranges::count(steps, kind, &EditStep::kind), text, changeable});
    };
    for (const Source& file : edits.appended) {
        add(Kind::Append, Edits{.appended = {file}}.sentences().first(), false);
    }
    for (const QString& sentence : joinSentences(table)) {
        add(Kind::Join, sentence, true);
    }
    if (!edits.corrections.empty()) {
        add(Kind::Corrections, Edits{.corrections = edits.corrections}.sentences().first(), false);
    }
    for (const Column& column : edits.additions) {
        const QString formula = column.derivation.value_or(Derivation()).formula;
        add(Kind::Addition,
            formula.isEmpty() ? Tr::tr("%1 was added.").arg(quoted(column.name))
                              : quoted(column.name) + " = " + formula,
            !formula.isEmpty());
    }
    if (!edits.excludedRows.empty()) {
        add(Kind::Exclusions, Edits{.excludedRows = edits.excludedRows}.sentences().first(), false);
    }
    const QString keeps = Tr::tr("Rows are kept only where %1.");
    for (const Edits::Filter& filter : edits.filters) {
        add(Kind::Filter, keeps.arg(prepare::formulaOfFilter(filter, table)), true);
    }
    for (const Derivation& condition : edits.conditions) {
        add(Kind::Condition, keeps.arg(condition.formula), true);
    }
    return steps;
}

}  // namespace

void EditStep::removeFrom(Edits& edits, const Table& source) const {
    const auto erase = [this](auto& list) { list.erase(list.begin() + place); };
    switch (kind) {
    case Kind::Append:
        edits.forgetAppendedRows(source, place);
        erase(edits.appended);
        break;
    case Kind::Join:
        erase(edits.joins);
        break;
    case Kind::Corrections:
        edits.corrections.clear();
        break;
    case Kind::Addition:
        erase(edits.additions);
        break;
    case Kind::Exclusions:
        edits.excludedRows.clear();
        break;
    case Kind::Filter:
        erase(edits.filters);
        break;
    case Kind::Condition:
        erase(edits.conditions);
        break;
    }
}

StepsDialog::StepsDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), list_(new QListWidget) {
    setWindowTitle(Tr::tr("Edits"));
    widgets::resizeWithinScreen(*this, {720, 380});
    list_->setObjectName("steps");
    list_->setAccessibleName(Tr::tr("Edits"));
    list_->setWordWrap(true);
    list_->setSpacing(widgets::space::small);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* error = new widgets::ParagraphLabel(Paragraph::Tone::Warning);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* change = buttons->addButton(Tr::tr("&Change…"), QDialogButtonBox::ActionRole);
    QPushButton* remove = buttons->addButton(Tr::tr("&Remove"), QDialogButtonBox::ActionRole);
    change->setObjectName("changeStep");
    remove->setObjectName("removeStep");
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(new widgets::ParagraphLabel(
        Paragraph::Tone::Plain,
        Tr::tr("The edits are applied in this order. The files themselves are never changed.")));
    layout->addWidget(list_, 1);
    layout->addWidget(error);
    layout->addWidget(buttons);
    error->hide();

    connect(list_, &QListWidget::currentRowChanged, this, [=, this](int row) {
        remove->setEnabled(row >= 0);
        change->setEnabled(row >= 0 && steps_[row].changeable);
    });
    // While an edit is being applied, the list is about to change.
    connect(change, &QPushButton::clicked, this, [this] {
        if (!workspace_.busy()) {
            emit changeRequested(steps_[list_->currentRow()]);
            accept();
        }
    });
    connect(remove, &QPushButton::clicked, this, [this, error] {
        error->hide();
        if (!workspace_.busy()) {
            workspace_.edit(Tr::tr("the removal"),
                            [step = steps_[list_->currentRow()], source = workspace_.data().table](
                                Edits& edits) { step.removeFrom(edits, *source); });
        }
    });
    connect(&workspace, &Workspace::failed, error, [error](const QString& message) {
        error->setText(Tr::tr("This edit cannot be removed, because a later edit depends on it.") + u' ' +
                       message);
        error->show();
    });
    connect(&workspace, &Workspace::dataChanged, this, &StepsDialog::showSteps);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    remove->setEnabled(false);
    change->setEnabled(false);
    showSteps();
}

void StepsDialog::showSteps() {
    list_->setCurrentRow(-1);
    list_->clear();
    steps_ = stepsOf(workspace_.working().edits, *workspace_.working().whole);
    for (const EditStep& step : steps_) {
        list_->addItem(printable(step.text));
    }
    list_->setCurrentRow(list_->count() - 1);
}

}  // namespace covaria::gui
