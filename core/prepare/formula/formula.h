#pragma once

#include "core/base/run_context.h"
#include "core/data/edits.h"
#include "core/prepare/formula/tokens.h"

namespace covaria::prepare {

/// What a formula takes for a row's earlier values.
enum class EarlierValues {
    Real,
    Settled,  ///< The same, but a first-order lag is a gap until it has forgotten its start.
    Held,     ///< The row's own, as if it had lasted.
};

/// A column without a name: numbers, 1 and 0 for true and false, or text. Throws a FormulaError.
Column evaluateFormula(const Table& table, const Derivation& derivation, QStringList& warnings,
                       const RunContext& context, EarlierValues earlier = EarlierValues::Real);

/// In alphabetical order.
QStringList formulaFunctions();

bool readsEarlierRows(const QString& formula);

/// Whether it holds a moving spread, a first-order lag or an age.
bool readsHistory(const QString& formula);

/// Whether a project or a model that holds it must be of version 5.
bool needsLatestVersion(const QString& formula);
QString withColumnRenamed(QString formula, const Table& table, Index column, const QString& name);
/// Whether it is only one call, of a moving spread, an age or isgap(). No value of its sources would give
/// that, so it is tested and moved by itself.
bool standsAlone(const QString& formula);

/// The formula that keeps the same rows.
QString formulaOfFilter(const Edits::Filter& filter, const Table& table);

}  // namespace covaria::prepare
