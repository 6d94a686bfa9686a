#pragma once

#include "core/data/table.h"

namespace covaria::inline data {

inline constexpr std::array transforms{Transform::Log,    Transform::LogOfOnePlus, Transform::SquareRoot,
                                       Transform::Square, Transform::Reciprocal,   Transform::Absolute};

QString transformLabel(Transform transform);

/// Such as "log(flow)". It is the same in every language, since models find columns by name.
QString derivedName(const Derivation& derivation);

/// As Covaria's own formulas write it.
QString transformInFormula(Transform transform, const QString& source);

/// As a spreadsheet writes it, around the formula of the source.
QString transformFormula(Transform transform, const QString& source);

/// Missing if the value has no image.
double transformed(Transform transform, double value);

/// A value that has no image, such as the logarithm of 0, becomes a gap, with a warning. Throws a DataError
/// unless the table has the source, as numbers.
Column transformedColumn(const Table& table, const QString& name, const Derivation& derivation,
                         QStringList& warnings);

}  // namespace covaria::inline data
