#pragma once

#include "core/stats/monitoring/shifts.h"

namespace covaria::monitoring {

/// A move that begins in the last row or two, too late to show whether it lasts.
struct FinalJump {
    Shift shift;
    double merit = 0;  ///< Its size over the most that chance would give. Above 1 it counts.
};

FinalJump findFinalJump(const Vector& values, const ShiftSearch& search);

}  // namespace covaria::monitoring
