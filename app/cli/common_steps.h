#pragma once

#include "app/cli/arguments.h"
#include "core/project/project.h"

namespace covaria::cli {

Roles rolesOf(const Arguments& arguments, const Table& table);

/// Reads the command's file into a project of its own. `categories` are columns that a model knows as text.
project::Project readInput(const Arguments& arguments, const QVariantMap& settings, io::SourceFacts& facts,
                           RunMonitor& monitor, const QStringList& categories = {});

/// Whether a report or a project is asked for.
bool keepsResults(const Arguments& arguments);

/// Writes those. The remarks join the report's notes.
void keepResults(const Arguments& arguments, project::Project project, RunMonitor& monitor,
                 const QStringList& remarks = {});

}  // namespace covaria::cli
