#pragma once

#include "app/cli/arguments.h"
#include "core/base/run_context.h"

namespace covaria::cli {

/// Does the work and prints its result. A report needs a QApplication; nothing else does.
void runCommand(const Arguments& arguments, RunMonitor& monitor);

}  // namespace covaria::cli
