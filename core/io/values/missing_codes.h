#pragma once

#include "core/io/raw_sheet.h"
#include "core/io/source_facts.h"

namespace covaria::io {

/// Empties the cells that spell one of the user's codes, before they can sway a column's type.
void clearCodedCells(RawSheet& sheet, const QStringList& codes);

/// Makes gaps of the user's numeric codes, however the file spells them. Values that look like codes become
/// gaps too if the options say so, and are otherwise pointed out.
void applyMissingCodes(std::vector<Column>& columns, const ImportOptions& options, SourceFacts& facts);

}  // namespace covaria::io
