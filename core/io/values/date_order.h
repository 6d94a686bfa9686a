#pragma once

#include "core/io/values/column_census.h"

namespace covaria::io {

struct DateChoice {
    DateOrder order = DateOrder::DayFirst;
    bool swapsStored =
        false;  ///< The dates that a spreadsheet converted have day and month the wrong way round.
    QString warning;
};

/// The column's own cells decide; then `others`, the rest of the file; then the order that makes the smallest
/// jumps from row to row, with a warning.
DateChoice chooseDateOrder(const RawSheet& sheet, Index column, const QString& name,
                           const ColumnCensus& census, const Clues& others);

}  // namespace covaria::io
