#pragma once

#include "core/analyses/what_if.h"
#include "core/project/run.h"

namespace covaria::gui {

/// One computation of the What-if page. It holds all that it uses, so that any thread can compute it.
struct WhatIfRun {
    project::RunInputs inputs;
    std::shared_ptr<const model::SavedModel> ofFindings;  ///< Null unless it is up to date.
    std::shared_ptr<const model::Profiler> profiler;      ///< Of the two models; made if it is null.
    Index mostShown = 0;

    present::WhatIfAnswer answer;
    Indices shown;

    project::ProjectRun stored;
    QString error;  ///< If the settings do not fit the model. The answer is then of as many as do.

    /// Throws only if the model itself is of no use.
    void compute(RunMonitor& monitor);
};

}  // namespace covaria::gui
