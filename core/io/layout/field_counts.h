#pragma once

#include "core/io/layout/header.h"

#include <QStringList>

namespace covaria::io {

/// Warns of lines of text with too few fields. Throws a DataError if a surplus field has shifted a row.
void checkFieldCounts(const RawSheet& sheet, const Header& header, const Indices& strayRows,
                      QStringList& warnings);

/// For text that commas separate. Throws a DataError if they seem to be its decimal marks too.
void refuseSplitDecimals(const RawSheet& sheet, const Header& header);

}  // namespace covaria::io
