#pragma once

#include "core/document/document.h"

namespace covaria::inline document {

/// The numbers behind a plot.
ResultTable plotData(const Plot& plot);

}  // namespace covaria::inline document
