#include "app/gui/dialogs/filter_dialog.h"

#include "app/gui/dialogs/typed_cell.h"
#include "core/io/values/date_text.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/name_picker.h"
#include "widgets/forms/typed_numbers.h"
#include "widgets/style/labels.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

#include <cmath>

namespace covaria::gui {
namespace {

QString boundText(const Column& column, double bound) {
    if (!std::isfinite(bound)) {
        return {};
    }
    return column.kind == ColumnKind::DateTime ? dateTimeText(bound, column.timeOnly)
                                               : widgets::editableNumber(bound, 12);
}

QLineEdit* addBound(QFormLayout& form, const QString& label, const QString& text) {
    auto* field = new QLineEdit(text);
    field->setAccessibleName(label);
    field->setPlaceholderText(Tr::tr("no limit"));
    form.addRow(label, field);
    return field;
}

}  // namespace

void askForBounds(QWidget* parent, const QString& title, const QString& lead, const Column& column,
                  const Edits::Filter& filter, const std::function<void(const Edits::Filter&)>& apply) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setMinimumWidth(24 * dialog->fontMetrics().height());
    auto* form = new QFormLayout(dialog);
    form->addRow(new widgets::ParagraphLabel(Paragraph::Tone::Plain, lead));
    const auto levels = std::make_shared<QStringList>(filter.levels);
    const Column outline{.name = column.name, .kind = column.kind, .timeOnly = column.timeOnly};
    QLineEdit* low = nullptr;
    QLineEdit* high = nullptr;
    if (column.kind == ColumnKind::Text || column.kind == ColumnKind::Boolean) {
        form->addRow(widgets::createNamePicker(
            column.kind == ColumnKind::Text ? column.levels.mid(0, 5000) : QStringList{"false", "true"},
            *levels, [levels](const QStringList& ticked) { *levels = ticked; }));
    } else {
        low = addBound(*form, Tr::tr("At least"), boundText(column, filter.low));
        high = addBound(*form, Tr::tr("At most"), boundText(column, filter.high));
    }
    auto* error = new widgets::ParagraphLabel(Paragraph::Tone::Warning);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(error);
    form->addRow(buttons);
    error->hide();
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=] {
        const auto bound = [&](const QLineEdit* field, double open) {
            const double value = field ? typedValue(outline, field->text()) : missingValue;
            return std::isnan(value) ? open : value;
        };
        try {
            apply({outline.name, bound(low, -infinity), bound(high, infinity), *levels});
            dialog->accept();
        } catch (const UsageError& fault) {
            error->setText(messageOf(fault));
            error->show();
        }
    });
    dialog->open();
}

}  // namespace covaria::gui
