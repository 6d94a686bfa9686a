#pragma once

#include "core/base/run_context.h"
#include "core/stats/gp/marginal_likelihood.h"

namespace covaria::gp {

/// The mode of the hyperparameters' posterior. Many rows are cut into blocks, whose likelihoods multiply.
Hyperparameters chooseHyperparameters(const TrainingRows& rows, bool inTimeOrder, const RunContext& context);

}  // namespace covaria::gp
