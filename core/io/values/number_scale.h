#pragma once

#include "core/io/values/cell_reading.h"
#include "core/io/values/column_census.h"
#include "core/io/values/column_typing.h"

/// What a column of numbers needs beyond reading each cell. Each function completes the reading, and returns
/// a warning on what it assumed, if anything.
namespace covaria::io {

/// Percentages among plain numbers take the scale of those.
QString settlePercentages(const RawSheet& sheet, const NamedColumn& column, const ColumnCensus& census,
                          Reading& reading);

/// Results beyond a limit of detection, such as "<0.010" or "BDL".
QString settleLimits(const RawSheet& sheet, const NamedColumn& column, const ColumnCensus& census,
                     Reading& reading);

/// Times that are lengths rather than times of day become numbers of seconds.
QString settleDurations(const RawSheet& sheet, const NamedColumn& column, const ColumnCensus& census,
                        Reading& reading);

}  // namespace covaria::io
