#pragma once

#include "core/data/table.h"

namespace covaria::inline data {

/// Keys and categories, which are compared as text whatever they look like.

/// The same for spellings that differ only in case, spaces, leading zeros, the decimal mark, or a decimal
/// zero after a whole number.
QString looseLabel(const QString& text);

/// Such as "Lot", "Part no" or "Recipe", but not "Lot weight".
bool namedLikeLabel(const QString& name);

/// Throws a DataError if the file has labels that the column's numbers do not tell apart.
void requireDistinctLabels(const Column& column);

/// For each row, the place among `levels` of its label; -1 for a gap, or a label that is not there. Another
/// spelling counts if it fits only one level, and a warning says so. Throws as requireDistinctLabels() does.
Indices matchLevels(const Column& column, const QStringList& levels, QStringList& warnings);

}  // namespace covaria::inline data
