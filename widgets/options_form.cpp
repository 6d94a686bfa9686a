#include "widgets/options_form.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/labels.h"
#include "widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>
#include <QToolButton>

#include <algorithm>

namespace covaria {
namespace {

QFormLayout* formIn(QWidget* widget) {
    auto* form = new QFormLayout(widget);
    form->setContentsMargins({});
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

}  // namespace

OptionsForm::OptionsForm(Settings settings, QStringList columns, QWidget* parent)
    : QWidget(parent), settings_(std::move(settings)), columns_(std::move(columns)) {
    auto* basic = new QWidget;
    auto* advanced = new QWidget;
    QFormLayout* basicForm = formIn(basic);
    QFormLayout* advancedForm = formIn(advanced);
    for (const OptionSpec& option : settings_.specs()) {
        const Row row{option.advanced ? advancedForm : basicForm, createEditor(option)};
        row.editor->setObjectName(option.key);
        row.editor->setAccessibleName(option.label);
        row.editor->setAccessibleDescription(option.help);
        row.editor->setToolTip(plainToolTip(option.help));
        if (option.type == OptionSpec::Type::Flag) {
            row.layout->addRow(row.editor);
        } else {
            row.layout->addRow(option.label, row.editor);
            row.layout->labelForField(row.editor)->setToolTip(row.editor->toolTip());
        }
        rows_.push_back(row);
    }

    auto* toggle = new QToolButton;
    toggle->setObjectName("advanced");
    toggle->setText(Tr::tr("Advanced"));
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setArrowType(Qt::RightArrow);
    toggle->setAutoRaise(true);
    connect(toggle, &QToolButton::clicked, this, [toggle, advanced] {
        advanced->setVisible(advanced->isHidden());
        toggle->setArrowType(advanced->isHidden() ? Qt::RightArrow : Qt::DownArrow);
    });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(basic);
    layout->addWidget(toggle);
    layout->addWidget(advanced);
    layout->addStretch(1);
    advanced->hide();
    toggle->setVisible(advancedForm->rowCount() > 0);
    showRowsThatApply();
}

Settings OptionsForm::settings() const {
    Settings applying = settings_;
    for (const OptionSpec& option : settings_.specs()) {
        if (!settings_.applies(option)) {
            applying.set(option.key, {});
        } else if (errors_.contains(option.key)) {
            throw usageError(errors_[option.key]);
        }
    }
    return applying;
}

void OptionsForm::edit(const QString& key, const QVariant& value) {
    try {
        settings_.set(key, value == settings_.spec(key).initial ? QVariant() : value);
        errors_.remove(key);
    } catch (const UsageError& error) {
        errors_[key] = messageOf(error);
    }
    showRowsThatApply();
    emit changed();
}

void OptionsForm::showRowsThatApply() {
    for (Index i = 0; i < std::ssize(rows_); ++i) {
        rows_[i].layout->setRowVisible(rows_[i].editor, settings_.applies(settings_.specs()[i]));
    }
}

QWidget* OptionsForm::createEditor(const OptionSpec& option) {
    switch (option.type) {
    case OptionSpec::Type::Integer:
        return createInteger(option);
    case OptionSpec::Type::Number:
    case OptionSpec::Type::Text:
        return createField(option);
    case OptionSpec::Type::Choice:
    case OptionSpec::Type::Column:
        return createChoice(option);
    case OptionSpec::Type::Choices:
        return createChoices(option);
    case OptionSpec::Type::Flag:
        break;
    }
    auto* box = new QCheckBox(option.label);
    box->setChecked(settings_.flag(option.key));
    connect(box, &QCheckBox::toggled, this, [this, key = option.key](bool checked) { edit(key, checked); });
    return box;
}

QWidget* OptionsForm::createInteger(const OptionSpec& option) {
    auto* box = new QSpinBox;
    const auto least = static_cast<int>(option.minimum);
    const bool optional = !option.initial.isValid();
    box->setRange(optional ? least - 1 : least, static_cast<int>(std::min(option.maximum, 999'999'999.0)));
    box->setSpecialValueText(optional ? option.describe({}) : QString());
    box->setValue(settings_.has(option.key) ? static_cast<int>(settings_.integer(option.key))
                                            : box->minimum());
    connect(box, &QSpinBox::valueChanged, this,
            [this, key = option.key, least](int value) { edit(key, value < least ? QVariant() : value); });
    return box;
}

QWidget* OptionsForm::createField(const OptionSpec& option) {
    auto* field = new QLineEdit(
        settings_.given().contains(option.key) ? option.describe(settings_.value(option.key)) : QString());
    field->setPlaceholderText(option.describe(option.initial));
    connect(field, &QLineEdit::textChanged, this, [this, option](QString text) {
        if (option.type == OptionSpec::Type::Number) {
            text.replace(QLocale().decimalPoint(), ".");
        }
        edit(option.key, text.trimmed().isEmpty() ? QVariant() : text);
    });
    return field;
}

QWidget* OptionsForm::createChoice(const OptionSpec& option) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    for (const OptionSpec::Choice& choice : option.choices) {
        box->addItem(choice.label, choice.key);
    }
    if (option.type == OptionSpec::Type::Column) {
        box->addItem(option.describe({}));
        for (const QString& column : std::as_const(columns_)) {
            box->addItem(printable(column), column);
        }
    }
    box->setCurrentIndex(std::max(0, box->findData(settings_.value(option.key))));
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, box, key = option.key] { edit(key, box->currentData()); });
    return box;
}

QWidget* OptionsForm::createChoices(const OptionSpec& option) {
    auto* group = new QWidget;
    auto* layout = new QVBoxLayout(group);
    layout->setContentsMargins(0, 2, 0, space::small);
    layout->setSpacing(space::small);
    for (const OptionSpec::Choice& choice : option.choices) {
        auto* box = new QCheckBox(choice.label);
        box->setObjectName(choice.key);
        box->setChecked(settings_.list(option.key).contains(choice.key));
        layout->addWidget(box);
        connect(box, &QCheckBox::toggled, this, [this, group, key = option.key] {
            QStringList keys;
            for (const QCheckBox* each : group->findChildren<QCheckBox*>()) {
                if (each->isChecked()) {
                    keys << each->objectName();
                }
            }
            edit(key, keys);
        });
    }
    return group;
}

}  // namespace covaria
