#pragma once

#include "core/stats/delays/lag_scan.h"
#include "core/stats/drivers/basis_search.h"

namespace covaria::delays {

/// What accounts for the response, once the columns' past may.
struct LagSelection {
    drivers::BasisFunctions basis;  ///< Those of the start that are still needed.
    std::vector<LagReading> readings;
    Matrix columns;  ///< Ones, the basis functions, then the readings, which are scaled by `deviations`.
    Vector deviations;
    drivers::MixedFit fit;
    std::vector<LagProspect> prospects;  ///< What the residuals still call for.

    /// The columns but those that read this one.
    Matrix columnsWithout(Index column) const;
};

struct LagSearchOptions {
    Indices columns;   ///< Those whose past is searched.
    double level = 0;  ///< Each one's chance of a false delay.
    int mostRounds = 6;
};

/// Goes on from a selection among the present values `x`. Each round scans all delays on whitened rows,
/// chooses among a shortlist, and learns the noise that is left.
LagSelection searchLags(const Matrix& x, const History& history, const drivers::GeneralizedMixedModel& model,
                        drivers::Selection start, const LagSearchOptions& options, const RunContext& context);

}  // namespace covaria::delays
