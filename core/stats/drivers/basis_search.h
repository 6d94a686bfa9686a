#pragma once

#include "core/stats/drivers/basis_functions.h"
#include "core/stats/drivers/mixed_fit.h"

namespace covaria {

/// The features that account for the response, and their fit.
struct Selection {
    BasisFunctions basis;
    MixedFit fit;  ///< On columnsOf() the features.
};

/// Chooses features on whitened rows, learns the noise that they leave, and repeats until neither changes.
Selection selectBasis(const Matrix& x, const Dictionary& dictionary, const GeneralizedMixedModel& model,
                      int mostRounds, const RunContext& context);

/// The features, with the lines of the columns that act in pairs. A pair means nothing without them.
BasisFunctions withMainEffects(BasisFunctions basis, const Dictionary& dictionary);

}  // namespace covaria
