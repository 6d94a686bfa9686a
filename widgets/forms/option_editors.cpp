#include "widgets/forms/option_editors.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/completing_edit.h"
#include "widgets/forms/file_dialogs.h"
#include "widgets/forms/name_picker.h"
#include "widgets/style/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QStyle>
#include <QVBoxLayout>

namespace covaria::widgets {

namespace {

using Type = OptionSpec::Type;

QWidget* createFlag(const OptionSpec& option, const QVariant& value, const OptionSink& edit) {
    auto* box = new QCheckBox(option.label);
    box->setChecked(value.toBool());
    QObject::connect(box, &QCheckBox::toggled, box, edit);
    return box;
}

QWidget* createInteger(const OptionSpec& option, const QVariant& value, const OptionSink& edit) {
    auto* box = new QSpinBox;
    const auto least = static_cast<int>(option.minimum);
    box->setRange(option.initial.isValid() ? least : least - 1,
                  static_cast<int>(std::min(option.maximum, 999'999'999.0)));
    box->setValue(value.isValid() ? value.toInt() : box->minimum());
    QObject::connect(box, &QSpinBox::valueChanged, box,
                     [edit, least](int number) { edit(number < least ? QVariant() : number); });
    return box;
}

QLineEdit* createField(const OptionSpec& option, const QVariant& value, const OptionSink& edit) {
    auto* field = new QLineEdit(value == option.initial ? QString() : value.toString());
    field->setMinimumWidth(7 * field->fontMetrics().height());
    QObject::connect(field, &QLineEdit::textChanged, field, [edit, type = option.type](QString text) {
        if (type == Type::Number) {
            text.replace(QLocale().decimalPoint(), ".");
        }
        edit(text.trimmed().isEmpty() ? QVariant() : text);
    });
    return field;
}

QWidget* createPath(const OptionSpec& option, const QVariant& value, const OptionSink& edit) {
    QLineEdit* field = createField(option, value, edit);
    QAction* browse =
        field->addAction(field->style()->standardIcon(QStyle::SP_DirOpenIcon), QLineEdit::TrailingPosition);
    browse->setText(Tr::tr("Browse…"));
    QObject::connect(browse, &QAction::triggered, field, [field, title = option.label] {
        QFileDialog* dialog = openDialog(field, title, {Tr::tr("All files (*)")});
        QObject::connect(dialog, &QFileDialog::fileSelected, field, &QLineEdit::setText);
        dialog->open();
    });
    return field;
}

/// An option without a default gets a first item that unsets it.
QComboBox* listOfChoices(const OptionSpec& option, const QVariant& value) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    if (!option.initial.isValid()) {
        box->addItem(option.describe({}));
    }
    for (const OptionSpec::Choice& choice : option.choices) {
        box->addItem(choice.label, choice.key);
    }
    if (value.isValid() && box->findData(value) < 0) {
        box->addItem(printable(value.toString()), value);
    }
    box->setCurrentIndex(std::max(0, box->findData(value)));
    return box;
}

QWidget* createChoice(const OptionSpec& option, const QVariant& value, const OptionSink& edit) {
    QComboBox* box = listOfChoices(option, value);
    QObject::connect(box, &QComboBox::currentIndexChanged, box, [box, edit] { edit(box->currentData()); });
    return box;
}

QWidget* createSuggesting(const OptionSpec& option, const QVariant& value, const OptionSink& edit) {
    QComboBox* box = listOfChoices(option, value);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setEditText(value.isValid() ? box->currentText() : QString());
    QObject::connect(box, &QComboBox::editTextChanged, box, [box, edit](const QString& text) {
        const int item = box->findText(text);
        if (item == 0) {
            box->clearEditText();
        } else if (item > 0) {
            edit(box->itemData(item));
        } else {
            edit(text.isEmpty() ? QVariant() : text);
        }
    });
    return box;
}

QWidget* createChoices(const OptionSpec& option, const QVariant& value, const OptionSink& edit) {
    auto* group = new QWidget;
    auto* layout = new QVBoxLayout(group);
    layout->setContentsMargins(0, 2, 0, space::small);
    layout->setSpacing(space::small);
    for (const OptionSpec::Choice& choice : option.choices) {
        auto* box = new QCheckBox(choice.label);
        box->setObjectName(choice.key);
        box->setChecked(value.toStringList().contains(choice.key));
        layout->addWidget(box);
        QObject::connect(box, &QCheckBox::toggled, group, [group, edit] {
            QStringList keys;
            for (const QCheckBox* each : group->findChildren<QCheckBox*>()) {
                if (each->isChecked()) {
                    keys << each->objectName();
                }
            }
            edit(keys);
        });
    }
    return group;
}

QStringList namesOffered(const OptionSpec& option) {
    return mapped<QList>(option.choices, &OptionSpec::Choice::key);
}

QWidget* createLines(const OptionSpec& option, const QVariant& value, const OptionSink& edit) {
    auto* lines = new CompletingEdit(namesOffered(option));
    lines->setPlainText(value.toStringList().join(u'\n'));
    lines->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    lines->setMinimumWidth(7 * lines->fontMetrics().height());
    const auto fit = [lines] {
        const auto shown = static_cast<int>(lines->document()->size().height());
        lines->setFixedHeight(std::clamp(shown, 1, 6) * lines->fontMetrics().lineSpacing() + space::medium +
                              space::small);
    };
    fit();
    QObject::connect(lines->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged,
                     lines, fit);
    QObject::connect(lines, &QPlainTextEdit::textChanged, lines, [lines, edit] {
        const QStringList entries = lines->toPlainText().split(u'\n', Qt::SkipEmptyParts);
        edit(entries.isEmpty() ? QVariant() : entries);
    });
    return lines;
}

}  // namespace

QWidget* createOptionEditor(const OptionSpec& option, const QVariant& value, const OptionSink& edit) {
    switch (option.type) {
    case Type::Integer:
        return createInteger(option, value, edit);
    case Type::Number:
        return createField(option, value, edit);
    case Type::Text:
        return option.choices.empty() ? createField(option, value, edit)
                                      : createSuggesting(option, value, edit);
    case Type::File:
        return createPath(option, value, edit);
    case Type::Texts:
        return createLines(option, value, edit);
    case Type::Choice:
    case Type::Column:
        return createChoice(option, value, edit);
    case Type::Columns:
        return createNamePicker(
            namesOffered(option), value.toStringList(),
            [edit](const QStringList& chosen) { edit(chosen.isEmpty() ? QVariant() : chosen); });
    case Type::Choices:
        return createChoices(option, value, edit);
    case Type::Flag:
        break;
    }
    return createFlag(option, value, edit);
}

void showGuess(QWidget& editor, const OptionSpec& option, const QVariant& guess) {
    const QString found =
        option.type == Type::Integer && guess == 0 ? Tr::tr("none") : printable(option.describe(guess));
    const QString text = guess.isValid() ? Tr::tr("auto: %1").arg(found) : option.describe(option.initial);
    auto* list = qobject_cast<QComboBox*>(&editor);
    if (auto* field = list ? list->lineEdit() : qobject_cast<QLineEdit*>(&editor)) {
        field->setPlaceholderText(text);
    } else if (list != nullptr && (!option.initial.isValid() || option.initial == "auto")) {
        list->setItemText(0, text);
    } else if (auto* box = qobject_cast<QSpinBox*>(&editor); box && !option.initial.isValid()) {
        box->setSpecialValueText(text);
    } else if (auto* lines = qobject_cast<QPlainTextEdit*>(&editor)) {
        lines->setPlaceholderText(text);
    }
}

}  // namespace covaria::widgets
