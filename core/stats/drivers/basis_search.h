#pragma once

#include "core/stats/drivers/dictionary.h"
#include "core/stats/drivers/mixed_fit.h"

namespace covaria::drivers {

/// The basis functions that account for the response, and their fit.
struct Selection {
    BasisFunctions basis;
    MixedFit fit;  ///< On columnsOf() the basis.
    /// The terms with a curve, a level or an interaction that is not proven, but that is beyond chance for
    /// that term alone: the largest such effect on the linear predictor, for each term, or else 0.
    Vector unprovenEffects;
};

/// Chooses basis functions on whitened rows, learns the noise that they leave, and repeats until neither
/// changes. With two rounds or fewer, it only tries the interactions of the leading terms.
Selection selectBasis(const Matrix& x, const Dictionary& dictionary, const GeneralizedMixedModel& model,
                      int mostRounds, const RunContext& context);

}  // namespace covaria::drivers
