#pragma once

#include "core/data/table.h"

namespace covaria::inline data {

/// Makes it a column of these texts. An empty one is a gap.
void setTexts(Column& column, const QStringList& texts);

/// Whether more than half of the names are common to both.
bool continues(const Table& first, const Table& next);

/// One table under the other, with columns matched by name. A last column, called `origin`, gives each row
/// its table's name. Rows are numbered on as if pasted. Throws a DataError if a column's units differ.
Table stacked(const std::vector<Table>& tables, const QString& origin);

}  // namespace covaria::inline data
