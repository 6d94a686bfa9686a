#pragma once

#include <QPlainTextEdit>

#include <optional>

class QCompleter;

namespace covaria::widgets {

/// A field of several lines that offers to complete the name being typed.
class CompletingEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit CompletingEdit(const QStringList& names);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool isCompleting() const;

    /// What a completion would replace, before the cursor: by default, since the last comma, "=" or "+".
    virtual QString typedName() const;
    /// What a name must contain to be offered for that; null to offer none.
    virtual std::optional<QString> searchedFor(const QString& typed) const;

private:
    void complete(const QString& name);

    QStringList names_;
    QCompleter* completer_;
};

}  // namespace covaria::widgets
