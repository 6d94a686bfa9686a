#pragma once

#include "core/study/changes/watch.h"

namespace covaria::study {

/// Adds the changes that no number shows: a level that the reference never had, and a column that goes empty.
/// A new level takes the place of the moves of its category's indicators at that time.
void addColumnChanges(const Watch& watch, std::vector<monitoring::Change>& changes);

}  // namespace covaria::study
