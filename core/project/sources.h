#pragma once

#include "core/project/project.h"
#include "core/study/source_reading.h"

/// The further files of a project.
namespace covaria::project {

/// For new data, reads anew each of `kept` whose file has changed, and says of each which data stands for it.
QStringList refreshSources(const std::vector<Source*>& kept, const RunContext& context);

/// The paths that those settings name, for options that read a file.
QStringList filesNamedIn(const OptionSpecs& options, const QVariantMap& settings);

/// Every file that a project was made from, or that its pages read. `home` is its own path, if it has one: a
/// project that was moved may have its files beside it.
QStringList filesReadBy(const Project& project, const QString& home = {});

/// The flags that repeat the edits, but for corrections, exclusions and columns of given values. `table` is
/// the edited one.
QStringList flagsOfEdits(const Edits& edits, const Table& table);

}  // namespace covaria::project
