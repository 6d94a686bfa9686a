#pragma once

#include "core/io/raw_sheet.h"

namespace covaria::io {

/// The separator that stands for runs of spaces and tabs, and the one for text with a single column.
inline constexpr char blankSeparator = ' ';
inline constexpr char noSeparator = '\0';

/// The length of the longest prefix made of whole records; a line break in quotation marks ends none.
Index wholeRecordsLength(std::string_view text, char separator);

/// The length of the first record with its line's end; of all the text if that never comes.
Index firstRecordLength(std::string_view text, char separator);

/// The quotation mark that closes a field whose text starts at `from`; doubled marks do not.
std::size_t closingQuote(std::string_view text, std::size_t from);

struct ParsedRecords {
    Index count = 0;             ///< Blank ones included.
    bool unclosedQuote = false;  ///< In the record after those counted.
};

/// Adds UTF-8 records to a sheet, as rows numbered from 1. Stops after `mostRecords`.
ParsedRecords parseRecords(std::string_view text, char separator, RawSheet& sheet,
                           Index mostRecords = std::numeric_limits<Index>::max());

/// Adds the first record alone, as the row of that number.
ParsedRecords parseRecord(std::string_view text, char separator, Index rowNumber, RawSheet& sheet);

}  // namespace covaria::io
