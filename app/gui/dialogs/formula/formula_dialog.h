#pragma once

#include "app/gui/dialogs/formula/formula_trial.h"
#include "app/gui/dialogs/preview_dialog.h"
#include "app/gui/work/workspace.h"
#include "widgets/document_view.h"
#include "widgets/tables/data_view.h"

class QCheckBox;
class QLineEdit;

namespace covaria::gui {

class FormulaEdit;

/// Edits the formula of a column or of a filter, and shows its values as it is typed.
class FormulaDialog : public PreviewDialog {
    Q_OBJECT

public:
    enum class Purpose { Column, Filter };

    /// `start` has the name and the formula so far, if any.
    FormulaDialog(const Workspace& workspace, Purpose purpose, const Column& start, QWidget* parent);

    void accept() override;

signals:
    /// It has a derivation, and no values.
    void chosen(const covaria::Column& column, bool asResponse);

private:
    QLayout* createFields(const Column& start);
    QWidget* createNames();
    Column typedColumn() const;
    void computePreview() override;
    void showTrial(FormulaTrial trial);
    void showProgress() override;

    std::shared_ptr<const Table> table_;
    Purpose purpose_;
    QString stamps_;
    Index readable_;  ///< How many of the table's columns come before it.
    FormulaTrial trial_;
    QLineEdit* name_;
    FormulaEdit* formula_;
    QCheckBox* asResponse_;
    widgets::DocumentView* remarks_;
    widgets::DataView* preview_;
    QPushButton* apply_ = nullptr;
};

}  // namespace covaria::gui
