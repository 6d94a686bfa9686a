#pragma once

#include "core/base/run_context.h"
#include "core/io/raw_sheet.h"
#include "core/io/source_facts.h"

namespace covaria::io {

/// A sheet column that becomes a table column.
struct NamedColumn {
    Index source = 0;
    QString name;
    QString unit;
    std::optional<ColumnKind> kind;  ///< If the user chose it.
    QString description;
    bool isCategory = false;  ///< To a model.
};

/// Gives each column a type, judged on all its rows. The sheet holds data rows only, and is used up.
/// The guesses and the warnings go into `facts`.
Table typeColumns(RawSheet sheet, const std::vector<NamedColumn>& columns, const ImportOptions& options,
                  SourceFacts& facts, const RunContext& context);

}  // namespace covaria::io
