#pragma once

#include "core/project/project.h"

namespace covaria::report {

/// What a report on a project can hold.
struct ReportContents {
    struct Entry {
        QString name;  ///< By which a layout orders it.
        Document document;
        QString command;
        bool summarised = false;  ///< The brief says its findings.
        bool outOfDate = false;
    };

    QString title;
    std::vector<Entry> entries;  ///< Each result, then the data's own summary.
    ResultTable provenance;
    QString source;  ///< One sentence on the data and the program, with which a summary ends.
    bool edited = false;
    Document brief;  ///< The page for a manager; empty without up-to-date findings.
};

/// It reads the whole table, so it belongs on a worker thread.
ReportContents reportContents(project::Project project);

}  // namespace covaria::report
