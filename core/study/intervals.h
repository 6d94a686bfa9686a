#pragma once

#include "core/stats/boosting/dispersion.h"
#include "core/stats/validation/cross_validation.h"
#include "core/stats/validation/extrapolation.h"
#include "core/study/resampling.h"

namespace covaria::study {

/// As a model::SavedModel holds them.
struct Intervals {
    double margin = 0;
    std::optional<boosting::DispersionModel> dispersion;
    validation::Extrapolation extrapolation;
};

struct IntervalInputs {
    const Fit& fit;
    Indices columns;    ///< That the width may depend on.
    Vector influences;  ///< Of each of the design's columns.
};

/// From the misses on held-out rows. Each predicted row adds the variance of its own gaps and of its distance
/// from the training rows, so these are the intervals of an ordinary row. If the folds are periods of time,
/// the intervals allow for a harder period than most.
Intervals learnIntervals(const IntervalInputs& model, const Resampling& folds,
                         const validation::Validated& validated, const missing::GapModel& gaps,
                         const RunContext& context);

}  // namespace covaria::study
