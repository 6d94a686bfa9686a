#pragma once
#include "core/data/term.h"

/// What a model needs of a new table, and what it can compute for itself.
namespace covaria::model {

/// A copy with the transforms and formulas that the table lacks and has the sources of; nothing if there are
/// none. A DataError names what it lacks for the `needed` columns, and the second file that may have it.
std::optional<Table> withDerivedColumns(const TermList& list, const Indices& needed, const Table& given,
                                        QStringList& warnings);

/// The first of the model's joins whose columns the table does not all have; null if there is none.
const TermList::Join* lackingJoin(const TermList& list, const Table& table);

}  // namespace covaria::model
