#pragma once

#include "app/gui/dialogs/combine/combination.h"
#include "app/gui/dialogs/preview_dialog.h"
#include "app/gui/work/workspace.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"
#include "widgets/tables/data_view.h"

class QCheckBox;
class QRadioButton;

namespace covaria::gui {

class KeyChooser;

/// Joins some files to the table or appends them, and shows the result before it does.
class CombineDialog : public PreviewDialog {
    Q_OBJECT

public:
    enum class Way { Join, Append };

    /// With `place`, the edit takes the place of that join.
    CombineDialog(Workspace& workspace, Edits::Join edit, Way way, std::optional<Index> place,
                  QWidget* parent);

    void accept() override;

signals:
    /// The user wants the file's rows for the table's, and the table joined to them.
    void swapRequested(const covaria::Source& file);

private:
    QLayout* createPreview();
    void createPanel(QLayout* main, Way way);
    QLayout* createButtons();
    void computePreview() override;
    void showCombination(Combination combination);
    void showRows();
    void showProgress() override;
    void editReading();

    Workspace& workspace_;
    Edits::Join edit_;
    std::optional<Index> place_;
    Combination combination_;
    bool summariesChosen_;
    widgets::DocumentView* remarks_;
    widgets::DataView* table_;
    QCheckBox* unmatchedOnly_;
    QRadioButton* joins_;
    KeyChooser* key_;
    widgets::OptionsForm* form_;
    QPushButton* apply_;
};

}  // namespace covaria::gui
