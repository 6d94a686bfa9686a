#pragma once

#include "app/gui/work/workspace.h"

namespace covaria {

/// An attempt to read a source, made on the worker thread.
struct ReadAttempt {
    OpenedData::Origin origin;  ///< Its facts go as far as the reading did.
    std::optional<OpenedData> data;
    QString error;
    std::optional<Project> project;  ///< If that is what was opened.
};

ReadAttempt readWithSettings(OpenedData::Origin origin, const RunContext& context);

/// With the settings last used for a file of its shape, if there are any and they work.
ReadAttempt readAsRemembered(const DataSource& source, const RunContext& context);

}  // namespace covaria
