#pragma once

#include "core/document/document.h"

namespace covaria::inline document {

/// As a report shows them: every text goes through withoutFlagHints().
ResultTable withoutHints(ResultTable table);
Document withoutHints(Document document);

}  // namespace covaria::inline document
