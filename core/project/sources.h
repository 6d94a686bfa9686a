#pragma once

#include "core/study/source_reading.h"

/// The further files of a project.
namespace covaria::project {

/// For new data, reads anew each of `kept` whose file has changed, and says of each which data stands for it.
QStringList refreshSources(const std::vector<Source*>& kept, const RunContext& context);

/// The flags that repeat the edits, but for corrections, exclusions and columns of given values. `table` is
/// the edited one.
QStringList flagsOfEdits(const Edits& edits, const Table& table);

}  // namespace covaria::project
