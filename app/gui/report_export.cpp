#include "app/gui/report_export.h"

#include "core/analysis/analysis.h"
#include "core/text/tr.h"

namespace covaria {

ReportExport::ReportExport(const Workspace& workspace, JobQueue& jobs, QObject* parent)
    : QObject(parent), workspace_(workspace), jobs_(jobs) {}

void ReportExport::start(const std::vector<Document>& sections, const QString& path) {
    const auto report = std::make_shared<Report>(workspace_.table(), workspace_.roles().response);
    for (const Document& section : sections) {
        report->add(section);
    }
    const auto work = [report, path, table = workspace_.data().table,
                       roles = workspace_.roles()](RunMonitor& monitor) {
        report->add(inspectAnalysis().run({*table, roles}).document);
        report->write(path, RunContext(0, &monitor));
    };
    const auto done = [this, path](const JobQueue::Outcome& outcome) {
        if (outcome.succeeded()) {
            emit written(path);
        } else if (!outcome.cancelled) {
            emit failed(outcome.error);
        }
    };
    drawThenWrite(report, {this, Tr::tr("Writing the report"), work, done});
}

void ReportExport::drawThenWrite(const std::shared_ptr<Report>& report, const JobQueue::Job& write) {
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this, timer, report, write] {
        if (!report->drawNext()) {
            timer->stop();
            timer->deleteLater();
            jobs_.submit(write);
        }
    });
    timer->start(0);
}

}  // namespace covaria
