#pragma once

#include "core/project/project.h"

namespace covaria::project {

/// docs/formats.md describes the file. Both throw a DataError that names it and the cause, and neither harms
/// an earlier one.
void saveProject(const Project& project, const QString& path, const RunContext& context);
Project loadProject(const QString& path, const RunContext& context);

bool isProjectName(const QString& path);

}  // namespace covaria::project
