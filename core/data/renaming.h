#pragma once

#include "core/data/table.h"

namespace covaria::inline data {

/// The old name still finds the column. Throws a DataError if the new one is empty, or is another column's.
void renameColumn(Table& table, Index column, const QString& name);

/// Each entry is OLD=NEW. One whose old name the table lacks is passed over, since another export may have
/// the new name already; if `mustExist`, the table must then have that. Throws a UsageError or a DataError.
void applyRenames(Table& table, const QStringList& entries, bool mustExist);

}  // namespace covaria::inline data
