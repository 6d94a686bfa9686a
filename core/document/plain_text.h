#pragma once

#include "core/document/document.h"

namespace covaria::inline document {

/// For a terminal: text and aligned tables. Headings and plots are left out, and so are warnings, which go to
/// standard error.
QString plainText(const Document& document);

}  // namespace covaria::inline document
