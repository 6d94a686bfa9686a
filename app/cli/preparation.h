#pragma once

#include "app/cli/arguments.h"
#include "core/project/project.h"

/// From the flags that bring data together to a project's edits.
namespace covaria::cli {

/// Refuses what is wrong with those flags whatever the data, so that no file is read in vain.
void checkPreparation(const Arguments& arguments);

/// Reads the further files, and adds the flags' steps to `edits`. The files of --append take the place of
/// those that it has, each --join that of the join in the same position, and a formula that of its namesake.
/// `reading` is how the first file was read. Returns the sources that stay.
std::vector<Source*> addPreparation(const Arguments& arguments, const QVariantMap& reading, Edits& edits,
                                    RunMonitor& monitor);

}  // namespace covaria::cli
