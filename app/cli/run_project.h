#pragma once

#include "app/cli/arguments.h"
#include "core/analysis/analysis.h"

namespace covaria {

/// The command "run".
AnalysisResult runProject(const Arguments& arguments, RunMonitor& monitor);

}  // namespace covaria
