#pragma once

#include "app/gui/job_queue.h"
#include "core/analysis/analysis.h"

#include <QWidget>

namespace covaria {

/// A button for each file that a page's result can be saved as.
class OutputButtons : public QWidget {
    Q_OBJECT
public:
    OutputButtons(const std::vector<OutputSpec>& outputs, JobQueue& jobs);
    ~OutputButtons() override;

    /// The buttons work for as long as the table that was analysed is still there.
    void setResult(const AnalysisResult* result, std::weak_ptr<const Table> table);

signals:
    void written(const QStringList& paths);
    void failed(const QString& message);

private:
    void ask(const OutputSpec& output);
    void write(const OutputSpec& output, const QString& path);

    JobQueue& jobs_;
    std::map<QString, OutputWriter> writers_;
    std::weak_ptr<const Table> table_;
};

}  // namespace covaria
