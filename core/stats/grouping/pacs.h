#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria::grouping {

/// Sharma, Bondell and Zhang's (2013) penalty: λ times the size of each coefficient, each pairwise difference
/// and each pairwise sum, all relative to their sizes in a ridge fit. The one setting is that ridge's
/// penalty, which is tuned first unless it is given.
TunedFit fitPacs(const Matrix& x, const Vector& y, std::optional<double> ridge, const TuningOptions& options,
                 const RunContext& context);

}  // namespace covaria::grouping
