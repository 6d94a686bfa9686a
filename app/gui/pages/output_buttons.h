#pragma once

#include "app/gui/work/job_queue.h"
#include "core/analyses/analysis.h"

#include <QWidget>

class QPushButton;

namespace covaria::gui {

/// A button for each way in which a page's result can leave it.
class OutputButtons : public QWidget {
    Q_OBJECT
public:
    OutputButtons(const std::vector<analyses::OutputSpec>& outputs, JobQueue& jobs);

    /// `table` is the one that was analysed.
    void setResult(std::shared_ptr<const analyses::AnalysisResult> result,
                   std::shared_ptr<const Table> table);
    void showThoseFor(const Settings& settings);

signals:
    void written(const QStringList& paths);
    void additionRequested();
    void failed(const QString& message);

private:
    QPushButton* addButton(const QString& name, const QString& label, const QString& help);
    void copyFormula();
    void ask(const analyses::OutputSpec& output);
    void write(const analyses::OutputSpec& output, const QString& path);
    /// Says that the model holds real rows, and offers to leave them out.
    void askAboutRows(const analyses::OutputSpec& output, const QString& path);
    void startWriting(const analyses::OutputSpec& output, const analyses::OutputWriter& writer,
                      const QString& path);

    JobQueue& jobs_;
    std::vector<std::pair<analyses::OutputSpec, QPushButton*>> buttons_;
    QPushButton* formula_;
    QPushButton* addition_;
    std::shared_ptr<const analyses::AnalysisResult> result_;
    std::shared_ptr<const Table> table_;
};

}  // namespace covaria::gui
