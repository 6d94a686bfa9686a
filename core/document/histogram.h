#pragma once

#include "core/document/plot.h"

#include <span>

namespace covaria::inline document {

/// The counts of the values in equal bins from `low` to `high`. Values outside count in the end bins.
Series histogram(std::span<const double> values, double low, double high, Index bins);

}  // namespace covaria::inline document
