#pragma once

#include "app/cli/arguments.h"
#include "core/analyses/analysis.h"

namespace covaria::cli {

/// The command "run".
analyses::AnalysisResult runProject(const Arguments& arguments, RunMonitor& monitor);

}  // namespace covaria::cli
