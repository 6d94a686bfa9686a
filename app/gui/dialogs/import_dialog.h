#pragma once

#include "app/gui/work/job_queue.h"
#include "app/gui/work/reading.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QProgressBar;
class QTabWidget;
class QTableWidget;

namespace covaria {

class DataView;
class DocumentView;
class OptionsForm;

/// Shows every guess about a file beside the table that it gives. The preview is the whole file, read anew
/// after each change, so it is exactly what Open delivers.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(OpenedData::Origin origin, QWidget* parent);

    /// Whether the preview has caught up with the settings.
    bool settled() const { return !pause_.isActive() && !jobs_.busy(); }

    void accept() override;

signals:
    void chosen(const covaria::OpenedData& data);

private:
    QWidget* createTableTab();
    QWidget* createFileTab();
    QLayout* createButtons();
    void read();
    void showAttempt(ReadAttempt attempt);
    void showOpening();
    void showProgress();
    void showType();
    void chooseType(const QString& kind);
    QString currentColumn() const;

    ReadAttempt attempt_;
    JobQueue jobs_;
    QTimer pause_;  ///< Lets the user finish typing.
    QStringList types_;
    OptionsForm* form_;
    DocumentView* remarks_;
    QTabWidget* tabs_;
    DataView* table_;
    QTableWidget* opening_;
    QComboBox* column_;
    QComboBox* type_;
    QLineEdit* flags_;
    QProgressBar* progress_;
    QPushButton* open_;
};

}  // namespace covaria
