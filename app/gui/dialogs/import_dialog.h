#pragma once

#include "app/gui/dialogs/preview_dialog.h"
#include "app/gui/work/reading.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"
#include "widgets/tables/data_view.h"

class QComboBox;
class QLineEdit;
class QTabWidget;
class QTableWidget;

namespace covaria::gui {

/// Shows every guess about a file beside the table that it gives. The preview is the whole file, read anew
/// after each change, so it is exactly what Open delivers.
class ImportDialog : public PreviewDialog {
    Q_OBJECT

public:
    ImportDialog(OpenedData::Origin origin, QWidget* parent);

    void accept() override;

signals:
    void chosen(const covaria::gui::OpenedData& data);

private:
    QWidget* createTableTab();
    QWidget* createFileTab();
    QLayout* createButtons();
    void computePreview() override;
    void showAttempt(ReadAttempt attempt);
    void showOpening();
    void showProgress() override;
    void showType();
    void chooseType(const QString& kind);
    QString currentColumn() const;

    ReadAttempt attempt_;
    QStringList types_;
    widgets::OptionsForm* form_;
    widgets::DocumentView* remarks_;
    QTabWidget* tabs_;
    widgets::DataView* table_;
    QTableWidget* opening_;
    QComboBox* column_;
    QComboBox* type_;
    QLineEdit* flags_;
    QPushButton* open_;
};

}  // namespace covaria::gui
