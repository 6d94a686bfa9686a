#pragma once

#include "core/base/matrix.h"

namespace covaria::validation {

/// The weights of an average of models, from their errors on held-out rows (Breiman 1996).
struct Stacking {
    Vector weights;  ///< For each model. They add up to 1, and all but a few are 0.
    /// A column for each fold: the weights as the other folds choose them, by which it is fairly tested.
    Matrix crossFitted;
    /// Its squared error over that of the best single model, when both are chosen without the fold in hand.
    double errorRatio = 1;
};

/// Each fold's errors have a column for each model, and there are at least two folds. `importances` weigh the
/// folds. Where the rows drift, the folds tell less of the future, and the weights are kept more even.
Stacking stackModels(const std::vector<Matrix>& errors, const Vector& importances, bool drifting);

}  // namespace covaria::validation
