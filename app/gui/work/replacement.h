#pragma once

#include "app/gui/work/reading.h"

namespace covaria::gui {

/// Reads newer exports for a project, each in the place of the file that has the same columns. The attempt's
/// project has the new edits, and its error holds any warnings. Throws a DataError if they do not fit.
ReadAttempt readReplacements(const project::Project& project, const OpenedData& present,
                             const QStringList& paths, const RunContext& context);

}  // namespace covaria::gui
