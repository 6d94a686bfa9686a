#pragma once

#include "core/data/join_record.h"
#include "core/prepare/joins/matching.h"

namespace covaria::prepare {

/// Cuts the readings of each of the first table's rows into phases, as the setting "phases" says. It settles
/// that setting and "phase-profile", so that next week's files get the same phases. `tags` are the second
/// table's numeric columns. Throws a UsageError or a DataError.
Traces tracesOf(const Table& first, std::shared_ptr<const Table> second, const Indices& tags,
                const Matching& matching, Settings& settings, const RunContext& context);

/// How the phases were found; empty if there are none.
QString phasesSentence(const Traces& traces, const Settings& settings);

}  // namespace covaria::prepare
