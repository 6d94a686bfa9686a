#pragma once

#include "core/options/options.h"

#include <QWidget>

class QFormLayout;

namespace covaria::widgets {

/// The form for any list of options. Each editor's object name is its option's key.
class OptionsForm : public QWidget {
    Q_OBJECT

public:
    OptionsForm(Settings settings, QStringList columns, QWidget* parent = nullptr);

    /// Throws a UsageError while a field holds something that is not allowed.
    Settings settings() const;

    /// The same, with the last valid value in place of a faulty one.
    Settings validSettings() const;

    const OptionSpecs& specs() const { return settings_.specs(); }

    /// Even of a setting that does not apply at present.
    QVariant value(const QString& key) const { return settings_.value(key); }

    /// As if the user had entered it.
    void setValue(const QString& key, const QVariant& value);

    /// What each setting that is left automatic has turned out to be.
    void setGuesses(const QVariantMap& guesses);

    void setColumns(const QStringList& columns);
    void setSuggestions(const QString& key, const QStringList& suggestions);

    /// These keep their values, but have no field in sight.
    void setHiddenKeys(const QStringList& keys);

signals:
    void changed(const QString& key);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Row {
        QFormLayout* layout;
        QWidget* editor;
    };

    QWidget* createEditor(const OptionSpec& option);
    void replaceEditor(const QString& key);
    void edit(const QString& key, const QVariant& value);
    void showRowsThatApply();

    Settings settings_;
    QStringList columns_;
    QMap<QString, QStringList> suggestions_;
    QVariantMap guesses_;
    QStringList hidden_;
    QMap<QString, QString> errors_;
    std::vector<Row> rows_;  ///< One per option, once the form has been shown.
};

}  // namespace covaria::widgets
