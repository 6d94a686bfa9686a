#pragma once

#include "core/io/raw_sheet.h"

namespace covaria::io {

/// All that finding the layout needs to know of a cell.
enum class CellClass { Empty, Status, Value, Text };

CellClass classify(const RawSheet& sheet, const RawCell& cell);

inline CellClass classify(const RawSheet& sheet, Index row, Index column) {
    return classify(sheet, sheet.cell(row, column));
}

/// A date, with or without a time.
bool holdsStamp(const RawSheet& sheet, Index row, Index column);

/// Tells quickly whether a row has a value, by looking first where the last one had a number.
class ValueFinder {
public:
    ValueFinder(const RawSheet& sheet, Index firstColumn, Index lastColumn)
        : sheet_(sheet), first_(firstColumn), last_(lastColumn), likely_(firstColumn) {}

    bool anyIn(Index row);

private:
    const RawSheet& sheet_;
    Index first_;
    Index last_;
    Index likely_;
};

/// What the data rows look like, judged from the later rows, where there is no preamble.
struct BodyProfile {
    Indices columns;       ///< Those with anything in them.
    Indices valueColumns;  ///< Those that hold mostly numbers, dates or booleans.
    Index typicalFill = 0;
};

BodyProfile profileBody(const RawSheet& sheet);

/// A row's cells, counted against the body's profile.
struct RowShape {
    Index filled = 0;  ///< In all columns.
    Index values = 0;  ///< In the value columns, like the next two.
    Index statuses = 0;
    Index texts = 0;
};

RowShape shapeOf(const RawSheet& sheet, const BodyProfile& body, Index row);

bool haveSameText(const RawSheet& sheet, const BodyProfile& body, Index row, Index other);

/// By their numbers in the file, for a message.
QString rowList(const RawSheet& sheet, const Indices& rows);

}  // namespace covaria::io
