#include "app/report/printout.h"

#include "app/report/report.h"

namespace covaria::report {

analyses::OutputWriter writerFor(const analyses::AnalysisResult& result, const QString& key,
                                 const QString& path) {
    if (result.printout.blocks.empty() || !path.endsWith(".pdf", Qt::CaseInsensitive)) {
        return result.writers.at(key);
    }
    return [printout = result.printout](const Table&, const QString& where, const RunContext& context) {
        Report({.title = printout.title, .brief = printout}).write(where, context);
        return QStringList(where);
    };
}

}  // namespace covaria::report
