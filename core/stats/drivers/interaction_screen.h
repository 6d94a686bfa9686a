#pragma once

#include "core/stats/drivers/adjusted.h"
#include "core/stats/drivers/dictionary.h"

namespace covaria::drivers {

/// Tries the product of every two main effects of different terms on a fit's residuals, and returns each
/// term's most promising one, if that is promising at all. The statistics only rank the products: the search
/// tests them.
BasisFunctions screenInteractions(const Matrix& x, const Dictionary& dictionary, const Adjusted& adjusted,
                                  const RunContext& context);

}  // namespace covaria::drivers
