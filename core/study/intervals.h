#pragma once

#include "core/data/design.h"
#include "core/stats/boosting/dispersion.h"
#include "core/stats/validation/cross_validation.h"

namespace covaria::study {

/// As a model::SavedModel holds them.
struct Intervals {
    double margin = 0;
    std::optional<boosting::DispersionModel> dispersion;
};

/// From the misses on held-out rows. Each predicted row adds the variance of its own gaps, so these are the
/// intervals of a row without any. If the folds are `periods` of time, the intervals hold even in the
/// hardest of them. Their width may depend on the `columns`.
Intervals learnIntervals(const Fit& fit, const Indices& columns, const Design& design,
                         const validation::Validated& validated, const missing::GapModel& gaps,
                         const FoldScheme& scheme, const RunContext& context, const Folds& periods = {});

}  // namespace covaria::study
