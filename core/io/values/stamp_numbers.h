#pragma once

#include "core/data/table.h"
#include "core/io/raw_sheet.h"

namespace covaria::io {

/// Time stamps that a file holds as numbers.

/// By its size, a number is Excel's days, a date without separators, or Unix time from seconds down to
/// nanoseconds. Missing if it is none of them.
double stampOfNumber(double number);

/// Other ones are only pointed out.
enum class StampNumbers { None, ExcelDays, Packed, Other };

/// What the numbers of a column seem to be. A stamp would otherwise be fitted as a measurement.
StampNumbers stampNumbersIn(const RawSheet& sheet, Index column, const QString& name);

/// A fraction of a day cannot hold a second exactly, and the error grows as a cell is filled down. Rounds
/// stamps that all lie very near whole seconds or minutes, and returns the largest change.
double roundDriftedStamps(std::vector<double>& stamps);

}  // namespace covaria::io
