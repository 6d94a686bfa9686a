#pragma once

#include "core/stats/drivers/drivers.h"
#include "core/stats/monitoring/origins.h"

namespace covaria::monitoring {

/// What the reference says of a response.
struct ResponseReference {
    double mean = 0;
    InControlModel inControl;  ///< Of the response less that mean.
    Indices drivers;
    std::vector<drivers::IntervalEstimate> effects;  ///< Of one deviation of each.
};

/// `x` has the columns of the same rows, whose standard deviations are `deviations`. Both may have gaps. A
/// category is tested as a whole, and each of its indicators gets its level's difference from the reference
/// level.
ResponseReference learnResponse(const Vector& y, const Family& family, const Matrix& x,
                                const Vector& deviations, const Indices& termOfColumn,
                                const RowDependence& dependence, const RunContext& context);

struct ResponseShift {
    Shift span;
    double shift = 0;
    std::vector<drivers::IntervalEstimate> shares;  ///< For each driver.

    double unexplained() const;
};

/// The largest lasting move of the response, if it has one. A sensor that left its equation accounts for none
/// of it, since the process did not move.
std::optional<ResponseShift> explainResponse(const ResponseReference& reference, const Vector& y,
                                             const Matrix& levels, const std::vector<Change>& changes,
                                             double earlierRows);

}  // namespace covaria::monitoring
