#pragma once

#include "core/io/byte_source.h"
#include "core/io/workbook/workbook.h"

namespace covaria::io {

/// A web page as a workbook of its tables. All but the largest count as hidden, since most only lay out the
/// page.
Workbook openHtml(const ByteSourceFactory& content, const RunContext& context);

}  // namespace covaria::io
