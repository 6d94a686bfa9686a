#pragma once

#include "core/io/layout/header.h"

#include <QStringList>

namespace covaria {

/// Warns of lines of text with too few fields. Throws a DataError if a surplus field has shifted a row.
void checkFieldCounts(const RawSheet& sheet, const Header& header, const Indices& strayRows,
                      QStringList& warnings);

}  // namespace covaria
