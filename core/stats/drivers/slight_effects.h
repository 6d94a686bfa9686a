#pragma once

#include "core/stats/drivers/fitted_basis.h"

namespace covaria {

/// A tenth of the response's scatter, which is 1% of its variance; less where little is left unexplained.
/// With a link, it is a fifth more or less of the rate.
double minimumRelevantEffectOf(const FittedBasis& fitted);

/// With many rows, an effect can be certain and still too small to act on. Such a column is no driver.
void setSlightOnesAside(const FittedBasis& fitted, DriverTest& test);

}  // namespace covaria
