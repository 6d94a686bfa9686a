#pragma once

#include "core/data/table.h"

#include <QVariantMap>

namespace covaria::gui {

/// The changes to the shared settings that make marks, stages, limits and the like follow their columns into
/// another table: under their present names, and without those that are gone.
QVariantMap changesToMarks(const QVariantMap& shared, const Table& table);

}  // namespace covaria::gui
