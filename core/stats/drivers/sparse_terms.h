#pragma once

#include "core/stats/drivers/drivers.h"

namespace covaria::drivers {

/// A column with many gaps is, once filled, mostly a sum of the other columns, and would be chosen for what
/// they do. So it keeps its filled values only if a rough test finds an effect without them. Any other gets
/// its mean in its gaps.
void unfillIdleTerms(TermMatrix& terms, const Vector& y, const Family& family,
                     const RowDependence& dependence, const RunContext& context);

}  // namespace covaria::drivers
