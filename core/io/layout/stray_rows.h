#pragma once

#include "core/io/layout/header.h"

#include <QStringList>

namespace covaria::io {

/// The rows among or below the data that are no observations: limits, summaries, notes, footers and repeats
/// of the header. They come in rising order, and a warning names them.
Indices findStrayRows(const RawSheet& sheet, const BodyProfile& body, const Header& header,
                      QStringList& warnings);

}  // namespace covaria::io
