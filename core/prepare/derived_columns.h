#pragma once

#include "core/prepare/formula/formula.h"

/// The columns that a transform or a formula computes.
namespace covaria::prepare {

bool hasFormulas(const std::vector<Column>& columns);

/// The names that it reads, as they were typed.
QStringList sourcesOf(const Derivation& derivation);

/// Refuses a formula that could be computed on no table, with a UsageError that says where. `name` is its
/// column's, and is empty for a filter.
void checkFormula(const QString& name, const QString& formula);

/// With its lineage. Throws a UsageError or a DataError that names the column and the cause.
Column derive(const Table& table, const QString& name, const Derivation& derivation, QStringList& warnings,
              const RunContext& context = RunContext(), EarlierValues earlier = EarlierValues::Real);

/// A gap does not pass. Throws as derive() does, and also if no row is left.
void keepRowsWhere(const Table& table, const Derivation& condition, Indices& rows, QStringList& warnings,
                   const RunContext& context);

}  // namespace covaria::prepare
