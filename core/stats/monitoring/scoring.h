#pragma once

#include "core/stats/monitoring/reference.h"

namespace covaria::monitoring {

struct RowScores {
    Vector scores;     ///< Above 1 is an alarm. Missing where most of a row is.
    Indices suspects;  ///< The column with the highest EWMA of squared z-scores.
};

/// `distances` take the place of the reading's own. A frozen column raises an alarm too.
RowScores scoreRows(const Reference& reference, const Relations::Reading& reading, const Vector& distances);

}  // namespace covaria::monitoring
