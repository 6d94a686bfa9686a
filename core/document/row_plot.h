#pragma once

#include "core/document/plot.h"

namespace covaria::inline document {

/// With few enough rows for a report or a project. Every spike and every outlier stays.
RowPlot thinned(const RowPlot& plot);

/// A level's name, a date, a time or a number, as the axis has it; empty for a gap.
QString valueText(const Axis& axis, double value, int digits = 6);

}  // namespace covaria::inline document
