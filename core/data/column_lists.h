#pragma once

#include "core/data/table.h"

#include <functional>
#include <set>

namespace covaria::inline data {

/// Cuts a list of names at any of the separators. A name may itself hold one, so the longest run of parts
/// that is a name wins. The names are trimmed.
QStringList splitNames(const QString& list, const QString& separators,
                       const std::function<bool(const QString&)>& isName);

/// The columns in lists such as "A,B". Throws a DataError for a name that the table lacks.
std::set<Index> columnsNamed(const Table& table, const QStringList& lists);

}  // namespace covaria::inline data
