#pragma once

#include "core/base/types.h"
#include "widgets/forms/completing_edit.h"

namespace covaria::gui {

/// A field for a formula. It completes names, and can underline a fault.
class FormulaEdit : public widgets::CompletingEdit {
    Q_OBJECT

public:
    explicit FormulaEdit(const QStringList& columns);

    /// A length of 0 clears the mark.
    void markFault(Index position, Index length);

signals:
    /// Enter was pressed, and not to choose a name.
    void entered();

protected:
    void keyPressEvent(QKeyEvent* event) override;

    /// With any opening bracket.
    QString typedName() const override;
    std::optional<QString> searchedFor(const QString& typed) const override;
};

}  // namespace covaria::gui
