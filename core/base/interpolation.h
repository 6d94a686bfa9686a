#pragma once

#include "core/base/types.h"

#include <span>

namespace covaria {

/// An export or a historian's compression may draw straight lines between a few measured points. These are
/// the places of those points, the two ends included. There are none if the values were not drawn so. No
/// value may be missing.
Indices cornersOfStraightLines(std::span<const double> values);

}  // namespace covaria
