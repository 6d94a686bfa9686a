#pragma once

#include "app/gui/job_queue.h"
#include "app/gui/workspace.h"
#include "app/report/report.h"

namespace covaria {

/// Takes results to a report file without stalling the window.
class ReportExport : public QObject {
    Q_OBJECT

public:
    ReportExport(const Workspace& workspace, JobQueue& jobs, QObject* parent);

    /// The data's own summary is added as the last section.
    void start(const std::vector<Document>& sections, const QString& path);

signals:
    void written(const QString& path);
    void failed(const QString& message);

private:
    void drawThenWrite(const std::shared_ptr<Report>& report, const JobQueue::Job& write);

    const Workspace& workspace_;
    JobQueue& jobs_;
};

}  // namespace covaria
