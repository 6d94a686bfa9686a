#pragma once

#include "core/io/import_options.h"
#include "core/io/raw_sheet.h"

namespace covaria::io {

/// How one column's cells become values.
struct Reading {
    ColumnKind kind = ColumnKind::Numeric;
    DecimalMark mark = DecimalMark::Point;
    DateOrder order = DateOrder::DayFirst;
    bool timeOnly = false;
    bool forced = false;  ///< The user chose the kind, so cells of other kinds are converted if they can be.
    bool inSeconds = false;          ///< The numbers are durations.
    bool swapsStored = false;        ///< Day and month change places in the dates that are not text.
    bool percentsAsWritten = false;  ///< 75% is 75.
    bool guarded = false;            ///< Text may have an apostrophe to mark it as such.
    BelowLimit belowLimit = BelowLimit::Half;
    double leastResult = missingValue;  ///< It stands for a limit that is not written.
};

/// A cell as a number, a date or a boolean; missing if it is none.
double valueOf(const RawSheet& sheet, const RawCell& cell, const Reading& reading);

/// Converts a column's raw values in place. Returns a warning on the cells that could not be read, if any.
QString convertCells(const RawSheet& sheet, const std::vector<CellTag>& tags, const Reading& reading,
                     Column& column);

}  // namespace covaria::io
