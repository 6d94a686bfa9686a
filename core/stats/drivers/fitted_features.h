#pragma once

#include "core/stats/drivers/effects.h"

namespace covaria {

/// Features with their fit in one model of the rows, ready for questions. The arguments must outlive it.
struct FittedFeatures {
    /// With `blocks`, the variances are also robust to what so many stretches of time share.
    FittedFeatures(const Matrix& columns, const RowModel& rows, const Features& chosen, MixedFit made,
                   Index blocks);
    FittedFeatures(const FittedFeatures&) = delete;
    FittedFeatures& operator=(const FittedFeatures&) = delete;

    bool reads(Index column) const;
    Features featuresWithout(const ColumnGroup& group) const;

    const Matrix& x;
    const RowModel& model;
    const Features& features;
    MixedFit fit;
    std::vector<Indices> clusterings;
    Adjusted adjusted;
    Effects effects;
};

}  // namespace covaria
