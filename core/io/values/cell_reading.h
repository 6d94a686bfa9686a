#pragma once

#include "core/io/import_options.h"
#include "core/io/raw_sheet.h"

namespace covaria {

/// How one column's cells become values.
struct Reading {
    ColumnKind kind = ColumnKind::Numeric;
    DecimalMark mark = DecimalMark::Point;
    DateOrder order = DateOrder::DayFirst;
    bool timeOnly = false;
    bool forced = false;  ///< The user chose the kind, so cells of other kinds are converted if they can be.
};

/// A cell as a number, a date or a boolean; missing if it is none.
double valueOf(const RawSheet& sheet, const RawCell& cell, const Reading& reading);

/// Converts a column's raw values in place. Returns a warning on the cells that could not be read, if any.
QString convertCells(const RawSheet& sheet, const std::vector<CellTag>& tags, const Reading& reading,
                     Column& column);

}  // namespace covaria
