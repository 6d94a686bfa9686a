#pragma once

#include "app/cli/arguments.h"
#include "core/analyses/analysis.h"

namespace covaria {

/// The command "run".
AnalysisResult runProject(const Arguments& arguments, RunMonitor& monitor);

}  // namespace covaria
