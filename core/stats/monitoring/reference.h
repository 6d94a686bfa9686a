#pragma once

#include "core/base/moments.h"
#include "core/base/row_dependence.h"
#include "core/stats/correg/knowledge.h"
#include "core/stats/monitoring/in_control.h"
#include "core/stats/monitoring/relations.h"

namespace covaria::monitoring {

/// A series that is watched: a column's level, or its conditional residual given the other columns.
struct Signal {
    Index column = 0;
    bool isResidual = false;
    InControlModel inControl;

    std::span<const double> in(const Relations::Reading& reading) const {
        return columnOf(isResidual ? reading.conditionalResiduals : reading.levels, column);
    }
};

/// The control limits of a row's Mahalanobis distance, and of its EWMA.
struct AlarmLimits {
    double ofRow = 1;
    double ofMean = 1;
    double usual = 1;  ///< The median distance, where the EWMA starts.

    /// Each row's larger share of its limit, so that above 1 is an alarm.
    Vector scoresOf(const Vector& distances) const;
};

/// What normal running looks like.
struct Reference {
    Index rows = 0;
    ColumnScales scales;
    std::vector<correg::SubRegression> equations;  ///< In the data's units.
    Relations relations;                           ///< Of the standardised columns.
    std::vector<Signal> watched;  ///< Every column's level, then the residuals of those well explained.
    Vector freezingLengths;
    Indices longestGaps;  ///< Of each column, in consecutive rows.

    AlarmLimits limits;

    /// A column that was constant is 10 deviations away as soon as it moves.
    Matrix standardized(Matrix x) const;
};

struct ReferenceOptions {
    double falseAlarmRate = 0.01;
    correg::Knowledge knowledge;
    RowDependence dependence;
};

/// The rows are in time order, and no column is mostly gaps. `heldOutDistances` gets each row's distance from
/// what the other stretches say, on which the limits are set.
Reference learnReference(const Matrix& x, const ReferenceOptions& options, Vector& heldOutDistances,
                         const RunContext& context);

/// Quicker, without equations or limits, and for rows that may hold changes. The relations are those of the
/// first `fittedRows`, and `reading` gets all.
Reference roughReference(const Matrix& x, Index fittedRows, Relations::Reading& reading,
                         const RunContext& context);

/// How many rows a reference needs whose columns are as slow as these.
Index rowsNeededLike(const Matrix& x);

}  // namespace covaria::monitoring
