#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

#include <functional>

namespace covaria::drivers {

/// A choice among columns of length 1, known only by their products. The first is the intercept.
struct SubsetProblem {
    Vector withResponse;
    double squares = 0;  ///< Of the response.
    /// The number of rows, if the noise's variance is to be estimated from them. At 0 it is known to be 1.
    double rows = 0;
    /// The products of one column with all of them. It is asked for each column at most once.
    std::function<Vector(Index)> products;

    Indices owners;  ///< Columns with the same owner are shapes of one effect. -1 for one that stands alone.
    /// What a column must gain, as a squared z-score: as its owner's first, and beside another.
    Vector entryPrices;
    Vector shapePrices;
    Index most = 0;
};

/// A local optimum of fit plus prices, reached from `start` by adding, dropping and exchanging columns.
/// Neither list holds the intercept.
Indices bestSubset(const SubsetProblem& problem, const Indices& start, const RunContext& context);

}  // namespace covaria::drivers
