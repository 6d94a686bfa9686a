#pragma once

#include "app/report/pdf_page.h"
#include "core/base/run_context.h"
#include "core/document/document.h"

namespace covaria {

/// Repeats the headings on each page. A table that is too wide comes in parts, each with the first column.
void drawTable(PdfPages& pages, const ResultTable& table, const RunContext& context);

}  // namespace covaria
