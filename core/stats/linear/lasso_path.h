#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

#include <functional>

namespace covaria::linear {

/// A centred regression, known only through its covariances (divisor n).
struct CovarianceProblem {
    Vector withResponse;
    std::function<Vector(Index)> column;  ///< Called only for columns that enter the model.
    Index maxRank = 0;
};

enum class PathVariant {
    LeastAngle,  ///< No column ever leaves.
    Lasso,       ///< A column leaves when its coefficient reaches 0.
    Stagewise,   ///< A coefficient rests rather than move against its correlation.
};

/// Minimises |y - X beta|² / 2n + penalty |beta|₁ for each penalty, given in falling order; one column each.
/// Follows the piecewise linear path (Efron et al. 2004), so strong correlations do not slow it down.
/// In the other variants, the penalty is the largest covariance with the residual.
/// `entries`, if given, receives the columns in the order in which they first entered.
Matrix lassoPath(const CovarianceProblem& problem, const Vector& penalties, const RunContext& context,
                 PathVariant variant = PathVariant::Lasso, Indices* entries = nullptr);

}  // namespace covaria::linear
