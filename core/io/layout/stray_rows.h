#pragma once

#include "core/io/layout/header.h"

#include <QStringList>

namespace covaria {

/// The rows among or below the data that are no observations: totals, footers, comments and repeats of
/// the header. They come in rising order, and a warning names them.
Indices findStrayRows(const RawSheet& sheet, const BodyProfile& body, const Header& header,
                      QStringList& warnings);

/// Warns of lines of text with too few fields. Throws a DataError if a surplus field has shifted a row.
void checkFieldCounts(const RawSheet& sheet, const Header& header, const Indices& strayRows,
                      QStringList& warnings);

}  // namespace covaria
