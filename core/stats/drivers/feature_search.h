#pragma once

#include "core/stats/drivers/features.h"
#include "core/stats/drivers/mixed_fit.h"

namespace covaria {

/// The features that account for the response, and their fit.
struct Selection {
    Features features;
    MixedFit fit;  ///< On columnsOf() the features.
};

/// Chooses features on whitened rows, learns the noise that they leave, and repeats until neither changes.
Selection selectFeatures(const Matrix& x, const Dictionary& dictionary, const RowModel& model, int mostRounds,
                         const RunContext& context);

/// The features, with the lines of the columns that act in pairs. A pair means nothing without them.
Features withLinesOfPairs(Features features, const Dictionary& dictionary);

}  // namespace covaria
