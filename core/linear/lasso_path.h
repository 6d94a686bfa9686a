#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

#include <functional>

namespace covaria {

/// A centred regression, known only through its covariances (divisor n).
struct CovarianceProblem {
    Vector withResponse;
    std::function<Vector(Index)> column;  ///< Called only for columns that enter the model.
    Index maxRank = 0;
};

/// Minimises |y - X beta|² / 2n + penalty |beta|₁ for each penalty, given in falling order; one column each.
/// Follows the piecewise linear path (Efron et al. 2004), so strong correlations do not slow it down.
Matrix lassoPath(const CovarianceProblem& problem, const Vector& penalties, const RunContext& context);

}  // namespace covaria
