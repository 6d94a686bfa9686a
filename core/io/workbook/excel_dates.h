#pragma once

#include "core/io/raw_sheet.h"

/// Excel stores a date as a number of days, and only the cell's format says that it is one.
namespace covaria {

enum class NumberStyle : std::uint8_t { Plain, Date, Time };

NumberStyle builtInStyle(Index formatId);
NumberStyle styleOfFormat(std::string_view formatCode);

/// Times are rounded to the millisecond, since a day's fraction cannot hold a second exactly.
RawCell excelNumber(double value, NumberStyle style, bool epoch1904);

/// An ISO 8601 date or time, as strict and open formats store them; an error cell if it is none.
RawCell isoDateCell(std::string_view text);

/// A number as XML stores it; an error cell if it is none.
RawCell storedNumber(std::string_view text);

}  // namespace covaria
