#pragma once

#include "core/analysis/options.h"

#include <QWidget>

#include <functional>

class QFormLayout;

namespace covaria {

/// The form for any list of options. Each editor's object name is its option's key.
class OptionsForm : public QWidget {
    Q_OBJECT

public:
    OptionsForm(Settings settings, QStringList columns, QWidget* parent = nullptr);

    /// Throws a UsageError while a field holds something that is not allowed.
    Settings settings() const;

signals:
    void changed();

private:
    struct Row {
        QFormLayout* layout;
        QWidget* editor;
    };

    QWidget* createEditor(const OptionSpec& option);
    QWidget* createInteger(const OptionSpec& option);
    QWidget* createField(const OptionSpec& option);
    QWidget* createChoice(const OptionSpec& option);
    QWidget* createChoices(const OptionSpec& option);
    void edit(const QString& key, const QVariant& value);
    void showRowsThatApply();

    Settings settings_;
    QStringList columns_;
    QMap<QString, QString> errors_;
    std::vector<Row> rows_;  ///< One per option.
};

}  // namespace covaria
