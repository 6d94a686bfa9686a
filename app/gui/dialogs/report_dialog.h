#pragma once

#include "app/gui/work/job_queue.h"
#include "app/report/report.h"
#include "widgets/style/labels.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;

namespace covaria::gui {

class Banner;

/// Shows a report's pages, lets the user choose and order its sections, and writes it.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(const project::Project& project, QWidget* parent);

    project::ReportLayout reportLayout() const;

signals:
    void written(const QString& path);
    /// The user wants the sections that are out of date to be computed first.
    void refreshWanted();

private:
    QLayout* createChoices(const project::ReportLayout& layout);
    /// Draws the plots between events, since only the interface thread can.
    void drawPlots(const report::ReportContents& contents, const project::ReportLayout& layout);
    void listSections(const project::ReportLayout& layout);
    void enableSections();
    void moveSection(int step);
    void refreshPreview();
    void askForPath();
    void write(const QString& path);
    void showError(const QString& message);

    QString name_;
    project::ReportLayout initial_;
    std::shared_ptr<report::Report> report_;
    QLineEdit* title_;
    QPlainTextEdit* notes_;
    QComboBox* length_;
    QListWidget* sections_;
    QWidget* arrows_;
    Banner* stale_;
    QComboBox* paper_;
    QListWidget* pages_;
    QLabel* status_;
    widgets::ParagraphLabel* error_;
    QPushButton* export_;
    QTimer refresh_;
    JobQueue jobs_;
};

}  // namespace covaria::gui
