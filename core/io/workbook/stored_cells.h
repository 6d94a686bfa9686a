#pragma once

#include "core/io/raw_sheet.h"

#include <map>

/// Excel stores a date as a number of days, and only the cell's format says that it is one.
namespace covaria::io {

inline constexpr double excelDaysTo1970 = 25'569;
inline constexpr double excelDaysTo10000 = 2'958'466;

enum class NumberStyle : std::uint8_t { Plain, Date, Time, Duration, Percent };

/// `custom` holds the formats that the workbook defines; any other number is one of Excel's own.
NumberStyle styleOfFormatId(Index formatId, const std::map<Index, NumberStyle>& custom);
NumberStyle styleOfFormat(std::string_view formatCode);

/// What the cells of an Excel workbook refer to.
struct WorkbookTables {
    RawSheet textPool;  ///< No cells: it holds the shared strings, and each sheet starts as a copy of it.
    std::vector<RawCell> sharedStrings;
    std::vector<NumberStyle> cellStyles;
    bool epoch1904 = false;
    bool asksToCompute = false;  ///< On opening, as a program does that wrote formulas without their values.

    /// Both throw a DataError: past the limit, and for a string that is not there.
    void addSharedString(std::string_view text);
    RawCell sharedString(double index, Index row) const;

    /// The style of a format that the workbook defines.
    NumberStyle addFormat(std::string_view formatCode);
    NumberStyle styleOf(Index style) const {
        return style < std::ssize(cellStyles) ? cellStyles[style] : NumberStyle::Plain;
    }
};

/// Times are rounded to the millisecond, since a day's fraction cannot hold a second exactly.
RawCell excelNumber(double value, NumberStyle style, bool epoch1904);

/// An ISO 8601 date, time or duration, as strict and open formats store them; an error cell if it is none.
RawCell isoDateCell(std::string_view text);

/// A truth value as XML stores it.
inline RawCell storedBoolean(std::string_view text) {
    return {CellTag::Boolean, text == "1" || text == "true" ? 1.0 : 0.0};
}

/// A number as XML stores it; an error cell if it is none.
RawCell storedNumber(std::string_view text);

}  // namespace covaria::io
