#pragma once

#include "core/base/run_context.h"
#include "core/data/edits.h"

namespace covaria::project {

/// Another name or type for a column. It goes into the import settings of the column's files, so that next
/// week's export is read in the same way.
struct ColumnChange {
    Index column = 0;  ///< Of the edited table.
    QString name;      ///< If it is renamed.
    std::optional<ColumnKind> kind;
};

/// Whether a file holds the column, rather than a formula or a summary giving it.
bool isReadFromFile(const Table& data, const Edits& edits, const Table& whole, Index column);

/// `whole` is the table that the data and the edits give. For another type, a file is read again if it is as
/// it was; otherwise the values at hand are converted. Throws a DataError if the name is taken.
void changeColumn(const ColumnChange& change, const Table& whole, Source& data, Edits& edits,
                  const RunContext& context);

/// In its table and in its settings. Does nothing if it lacks the column.
void renameInFile(Source& file, const QString& column, const QString& name);

}  // namespace covaria::project
