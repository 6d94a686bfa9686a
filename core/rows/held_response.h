#pragma once

#include "core/data/table.h"

namespace covaria::rows {

/// A historian repeats the laboratory's last result until the next comes. These are the rows that only repeat
/// it, among `rows`, which are in time order and have a response. There are none if the response is merely
/// coarse, or rests at one value.
Indices heldRepeats(const Column& response, const Indices& rows);

/// Likewise, the rows that only lie on a straight line from one result to the next.
Indices interpolatedRows(const Column& response, const Indices& rows);

}  // namespace covaria::rows
