#pragma once

#include "core/io/shapes/long_export.h"

namespace covaria::io {

/// Types a long export, as typeColumns() does, and gives it a row for each interval and a column for each
/// tag.
Table pivot(RawSheet sheet, std::vector<NamedColumn> columns, const ImportOptions& options,
            SourceFacts& facts, const RunContext& context);

/// The second half of that, for readings from anywhere. Completes the interval in `chosen`.
Table widen(LongExport readings, PivotOptions& chosen, const ImportOptions& options, SourceFacts& facts,
            const RunContext& context);

}  // namespace covaria::io
