#pragma once

#include "core/data/design.h"

namespace covaria::model {

/// Each of the list's columns in another table. A DataError lists the `needed` ones that the table lacks. The
/// others only help to fill gaps, so they may be absent or unreadable. A category that training never saw
/// counts as a gap. Derived columns are computed if the table has only their sources. `depths`, if given,
/// gets the steps of history that each row has of the needed columns.
Matrix termValues(const TermList& list, const Indices& needed, const Table& given, QStringList& warnings,
                  Indices* depths = nullptr);

/// The response in each row of another table, which was prepared as the list says. Outcomes in words are
/// matched by name. Throws as termValues() does.
Vector responseValues(const Response& response, const TermList& list, const Table& table,
                      QStringList& warnings);

}  // namespace covaria::model
