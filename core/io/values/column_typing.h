#pragma once

#include "core/base/run_context.h"
#include "core/io/import_options.h"
#include "core/io/raw_sheet.h"

namespace covaria {

/// A sheet column that becomes a table column.
struct NamedColumn {
    Index source = 0;
    QString name;
    QString unit;
};

/// Gives each column a type, judged on all its rows. The sheet holds data rows only, and is used up.
/// `separator` is that of a text file, and helps to judge numbers such as 1,234.
Table typeColumns(RawSheet sheet, const std::vector<NamedColumn>& columns, const ImportOptions& options,
                  std::optional<char> separator, const RunContext& context);

}  // namespace covaria
