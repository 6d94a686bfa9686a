#pragma once

#include "core/io/layout/cell_class.h"

namespace covaria::io {

/// Whether a row of numbers holds the columns' names, such as wavelengths, sieve sizes or years.
bool holdsNumericNames(const RawSheet& sheet, const BodyProfile& body, Index row);

}  // namespace covaria::io
