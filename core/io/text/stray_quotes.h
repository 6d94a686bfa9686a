#pragma once

#include "core/io/byte_source.h"
#include "core/io/raw_sheet.h"

/// A ditto or inch mark at the start of a field looks like an opening quotation mark, and swallows all up to
/// the next one.
namespace covaria::io {

/// Whether any cell looks as if that had happened. `fields` is a record's usual number.
bool hasSwallowed(const RawSheet& sheet, char separator, Index fields);

/// The commonest number of fields in these lines, if no quotation mark reaches beyond its line.
Index usualFieldCount(std::string_view opening, char separator);

/// The same text, with such marks escaped. It lists the records that had one, numbered from 1.
ByteSource withStrayQuotesEscaped(ByteSource source, char separator, Index fields, Indices& mended);

}  // namespace covaria::io
