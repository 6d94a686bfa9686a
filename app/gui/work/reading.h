#pragma once

#include "app/gui/work/workspace.h"

namespace covaria::gui {

/// An attempt to read a source, made on the worker thread.
struct ReadAttempt {
    OpenedData::Origin origin;  ///< Its facts go as far as the reading did.
    std::optional<OpenedData> data;
    QString error;
    std::optional<project::Project> project;  ///< If that is what was opened.
    std::vector<Source> others;               ///< The files that were opened with it.
    QStringList lostColumns;                  ///< If a replacement waits for the user to match them,
    QStringList freshColumns;                 ///< with these.
};

ReadAttempt readWithSettings(OpenedData::Origin origin, const RunContext& context);

/// With the settings last used for a file of its shape, if there are any and they work.
ReadAttempt readAsRemembered(const io::DataSource& source, const RunContext& context);

/// Each as remembered. Throws a DataError for the first that fails.
std::vector<OpenedData> readAll(const QStringList& paths, const RunContext& context);

/// The data is the first file of the set that has the fewest rows, as a laboratory's has beside a log.
ReadAttempt readSeveral(const QStringList& paths, const RunContext& context);

}  // namespace covaria::gui
