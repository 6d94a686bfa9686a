#pragma once

#include "core/document/plot.h"

namespace covaria::inline document {

/// The background of Théry 2015, Figure 4.12: each stretch takes the hue of the lowest curve, and changes
/// where the curves cross as drawn. The curves share their x values. A tie goes to the earlier curve.
std::vector<Band> lowestCurveBands(const XyPlot& plot);

}  // namespace covaria::inline document
