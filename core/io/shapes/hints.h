#pragma once

#include "core/io/source_facts.h"

namespace covaria::io {

/// Points out a table that looks like a long export.
void suggestPivot(const Table& table, SourceFacts& facts);

/// Points out stamps that pass twice through the hour in which the clocks go back.
void noteClockChanges(const Table& table, QStringList& warnings);

/// Points out a table that seems to have a variable in each row.
void suggestTransposing(const Table& table, QStringList& warnings);

}  // namespace covaria::io
