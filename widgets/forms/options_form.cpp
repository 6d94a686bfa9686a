#include "widgets/forms/options_form.h"

#include "core/text/flag_hints.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/option_editors.h"
#include "widgets/style/labels.h"
#include "widgets/style/theme.h"

#include <QFormLayout>
#include <QToolButton>

#include <algorithm>

namespace covaria::widgets {
namespace {

bool namesColumns(const OptionSpec& option) {
    return option.type == OptionSpec::Type::Column || option.type == OptionSpec::Type::Columns ||
           (option.type == OptionSpec::Type::Texts && !option.freeText);
}

QFormLayout* formIn(QWidget* widget) {
    auto* form = new QFormLayout(widget);
    form->setContentsMargins({});
    // The layout forgets its spacing when it decides whether a row fits, so the labels carry it instead.
    form->setHorizontalSpacing(0);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

}  // namespace

OptionsForm::OptionsForm(Settings settings, QStringList columns, QWidget* parent)
    : QWidget(parent), settings_(std::move(settings)), columns_(std::move(columns)) {}

/// The fields wait until now, since building those of every page at once would stall the window.
void OptionsForm::showEvent(QShowEvent* /*event*/) {
    if (layout()) {
        return;
    }
    auto* basic = new QWidget;
    auto* advanced = new QWidget;
    QFormLayout* basicForm = formIn(basic);
    QFormLayout* advancedForm = formIn(advanced);
    for (const OptionSpec& option : settings_.specs()) {
        const Row row{option.advanced ? advancedForm : basicForm, createEditor(option)};
        if (option.type == OptionSpec::Type::Flag) {
            row.layout->addRow(row.editor);
        } else {
            row.layout->addRow(option.label, row.editor);
            QWidget* label = row.layout->labelForField(row.editor);
            label->setToolTip(row.editor->toolTip());
            label->setContentsMargins(0, 0, space::small + space::small / 2, 0);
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
    advanced->setVisible(basicForm->rowCount() == 0);
    toggle->setVisible(basicForm->rowCount() > 0 && advancedForm->rowCount() > 0);
    showRowsThatApply();
    basic->show();
    // New fields would otherwise come last in the window's tab order.
    QWidget* previous = previousInFocusChain();
    while (previous != this && (previous->focusPolicy() & Qt::TabFocus) == 0) {
        previous = previous->previousInFocusChain();
    }
    const QWidgetList fields =
        basic->findChildren<QWidget*>() + QWidgetList{toggle} + advanced->findChildren<QWidget*>();
    for (QWidget* field : fields) {
        if ((field->focusPolicy() & Qt::TabFocus) != 0 && field->window() == window() &&
            field->focusProxy() == nullptr) {
            setTabOrder(std::exchange(previous, field), field);
        }
    }
}

Settings OptionsForm::settings() const {
    for (const auto& [key, error] : errors_.asKeyValueRange()) {
        if (settings_.applies(settings_.spec(key))) {
            throw usageError(error);
        }
    }
    return validSettings();
}

Settings OptionsForm::validSettings() const {
    Settings applying = settings_;
    for (const QString& key : settings_.given().keys()) {
        if (!settings_.applies(settings_.spec(key))) {
            applying.set(key, {});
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
    emit changed(key);
}

void OptionsForm::showRowsThatApply() {
    for (Index i = 0; i < std::ssize(rows_); ++i) {
        const OptionSpec& option = settings_.specs()[i];
        rows_[i].layout->setRowVisible(rows_[i].editor,
                                       settings_.applies(option) && !hidden_.contains(option.key));
    }
}

void OptionsForm::setValue(const QString& key, const QVariant& value) {
    edit(key, value);
    replaceEditor(key);
}

void OptionsForm::setGuesses(const QVariantMap& guesses) {
    guesses_ = guesses;
    for (Index i = 0; i < std::ssize(rows_); ++i) {
        showGuess(*rows_[i].editor, settings_.specs()[i], guesses_.value(settings_.specs()[i].key));
    }
}

void OptionsForm::setColumns(const QStringList& columns) {
    if (std::exchange(columns_, columns) == columns) {
        return;
    }
    for (const OptionSpec& option : settings_.specs()) {
        if (namesColumns(option)) {
            replaceEditor(option.key);
        }
    }
}

void OptionsForm::setSuggestions(const QString& key, const QStringList& suggestions) {
    if (std::exchange(suggestions_[key], suggestions) != suggestions) {
        replaceEditor(key);
    }
}

void OptionsForm::setHiddenKeys(const QStringList& keys) {
    hidden_ = keys;
    showRowsThatApply();
}

QWidget* OptionsForm::createEditor(const OptionSpec& option) {
    OptionSpec offered = option;
    for (const QString& name : namesColumns(option) ? columns_ : suggestions_.value(option.key)) {
        offered.choices.push_back({name, printable(name)});
    }
    QWidget* editor =
        createOptionEditor(offered, settings_.value(option.key),
                           [this, key = option.key](const QVariant& value) { edit(key, value); });
    editor->setObjectName(option.key);
    editor->setAccessibleName(option.label);
    editor->setAccessibleDescription(withoutFlagHints(option.help));
    editor->setToolTip(helpToolTip(option.label, option.help));
    showGuess(*editor, option, guesses_.value(option.key));
    return editor;
}

void OptionsForm::replaceEditor(const QString& key) {
    if (rows_.empty()) {
        return;
    }
    const OptionSpec& option = settings_.spec(key);
    Row& row = rows_[&option - settings_.specs().data()];
    // In a hidden row, Qt would keep room for the new editor.
    row.layout->setRowVisible(row.editor, true);
    const std::unique_ptr<QWidget> old(std::exchange(row.editor, createEditor(option)));
    delete row.layout->replaceWidget(old.get(), row.editor);
    setTabOrder(old.get(), row.editor);
    showRowsThatApply();
}

}  // namespace covaria::widgets
