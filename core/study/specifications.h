#pragma once

#include "core/data/table.h"
#include "core/options/options.h"
#include "core/stats/capability/indices.h"

namespace covaria::study {

/// Lines such as "Moisture = 6..8". They belong to the data, not to a page.
OptionSpec specificationOption();

/// From "6..8", "6.." or "..8", with a decimal point or a comma. The ends may be in either order.
std::optional<capability::Limits> rangeIn(QString text);

/// The limits of a column, which are infinite if it has none. Throws a UsageError if any line cannot be read,
/// or has its limits in the wrong order.
capability::Limits specificationOf(const QString& column, const QStringList& lines);

/// The same for a table, which must have every column that is named.
capability::Limits specificationOf(const Table& table, Index column, const QStringList& lines);

/// The lines, with other limits for one column.
QStringList withSpecification(QStringList lines, const QString& column, const capability::Limits& limits);

}  // namespace covaria::study
