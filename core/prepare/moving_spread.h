#pragma once

#include "core/prepare/span_summaries.h"

namespace covaria::prepare {

enum class SpreadMeasure { Deviation, Range };

/// For each window, at a cost that does not grow with its length. Neither end of a window that is not empty
/// lies before that of the last one. Gaps are passed over, but a window needs two readings, and readings in
/// half of its places.
std::vector<double> movingSpread(std::span<const double> values, const std::vector<Span>& windows,
                                 SpreadMeasure measure);

}  // namespace covaria::prepare
