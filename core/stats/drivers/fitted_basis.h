#pragma once

#include "core/stats/drivers/effects.h"

namespace covaria::drivers {

/// Into how many stretches of time the rows are cut for a robust variance; 0 for none.
Index blocksOfTime(const GeneralizedMixedModel& rows, const MixedFit& fit);

/// Those blocks, and each kind of lot that has enough of them.
std::vector<Indices> clusteringsOf(const GeneralizedMixedModel& rows, Index blocks);

/// Basis functions with their fit in one model of the rows, ready for questions. The arguments must outlive
/// it.
struct FittedBasis {
    /// With `blocks`, the variances are also robust to what so many stretches of time share.
    /// `unknown` is as in DriverOptions.
    FittedBasis(const Matrix& columns, const Matrix* unknown, const GeneralizedMixedModel& rows,
                const BasisFunctions& chosen, MixedFit made, Index blocks);
    FittedBasis(const FittedBasis&) = delete;
    FittedBasis& operator=(const FittedBasis&) = delete;

    bool reads(Index column) const;
    BasisFunctions withoutGroup(const ColumnGroup& group) const;
    /// The same noise, on other columns. Without a link, the whitened rows are the same whatever the columns.
    MixedFit refitted(const Matrix& columns, const RunContext& context) const;

    const Matrix& x;
    const GeneralizedMixedModel& model;
    const BasisFunctions& basis;
    MixedFit fit;
    Allowances allowances;
    Adjusted adjusted;
    Effects effects;
};

}  // namespace covaria::drivers
