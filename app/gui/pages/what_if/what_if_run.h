#pragma once

#include "app/gui/work/workspace.h"
#include "core/present/what_if/answer.h"

namespace covaria {

/// One computation of the What-if page. It holds all that it uses, so that any thread can carry it out.
struct WhatIfRun {
    std::shared_ptr<const SavedModel> model;
    std::shared_ptr<const SavedModel> ofFindings;  ///< Null unless it is up to date.
    std::shared_ptr<const Profiler> profiler;      ///< Of those two; made if it is null.
    std::shared_ptr<const Table> table;
    Provenance source;
    Edits edits;
    Settings settings;
    Index mostShown = 0;

    WhatIfAnswer answer;
    Indices shown;
    std::vector<Plot> profiles;
    ProjectRun stored;
    QString error;  ///< If the settings do not fit the model. The answer is then of as many as do.

    /// Throws only if the model itself is of no use.
    void carryOut(RunMonitor& monitor);
};

}  // namespace covaria
