#pragma once

#include "core/io/import_options.h"
#include "core/io/raw_sheet.h"

#include <cmath>
#include <map>

namespace covaria::io {

/// How many cells can be read one way only, and how many read differently each way.
struct Clues {
    Index onlyFirst = 0;
    Index onlySecond = 0;
    Index ambiguous = 0;
    Index ambiguousRow = -1;  ///< The first such.

    void add(bool first, bool second, bool differs, Index row);
    bool decides() const { return onlyFirst + onlySecond > 0; }
    bool favoursFirst() const { return onlyFirst >= onlySecond; }
};

/// What all the cells of a column look like.
struct ColumnCensus {
    Index numbers = 0;
    Index fractions = 0;  ///< Numbers that are not whole.
    Index dates = 0;
    Index times = 0;
    Index booleans = 0;
    Index statusWords = 0;     ///< Other than gap words.
    Index plainWords = 0;      ///< Any other text without a digit.
    Index codes = 0;           ///< Any other text with one.
    Index firstOtherRow = -1;  ///< Of the first plain word or code.
    Clues marks;               ///< Point first, comma second.
    Clues dateOrders;          ///< Day first, month second.
    bool allWhole = true;      ///< Even if written as 12.0.
    bool americanDates = false;
    bool dottedDates = false;
    std::map<std::string, Index> units;  ///< Written in the cells.
    // These are counted among the numbers, dates and times above.
    Index percentages = 0;
    Index below = 0;  ///< Such as "<0.5".
    Index above = 0;
    Index undetected = 0;  ///< Such as "BDL".
    Index firstLimitRow = -1;
    Index storedDates = 0;
    Index shortYears = 0;  ///< Dates that could begin with a year of two digits.
    Index firstDateRow = -1;
    Index overlong = 0;  ///< Whole numbers with more digits than a double keeps.
    Index durations = 0;
    Index distinctOthers = 0;  ///< Of the plain words and codes, up to a dozen or so.

    bool mixesUnits() const { return units.size() > (percentages > 0 ? 0 : 1); }
    /// A few words among values are gaps. Many, or codes among whole numbers, make the column text.
    ColumnKind likelyKind() const;
};

ColumnCensus takeCensus(const RawSheet& sheet, Index column);

/// Whether a plain decimal such as 1,234 could equally be a whole number with a thousands separator.
inline bool couldBeGrouped(const RawCell& cell) {
    return cell.decimals() == 3 && std::abs(cell.value) >= 1 && std::abs(cell.value) < 1000;
}

}  // namespace covaria::io
