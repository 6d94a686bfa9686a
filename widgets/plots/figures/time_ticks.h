#pragma once

#include "widgets/plots/figures/scale.h"

namespace covaria::widgets {

/// Round moments between two times, `most` at the most. There are none if the span is under a few seconds, or
/// outside the calendar.
std::vector<Scale::Tick> timeTicks(double low, double high, Index most, Axis::Time time);

}  // namespace covaria::widgets
